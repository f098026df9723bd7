-- Choosing, keeping and dropping a target.
local Targeting = {}

local KEEP_CHECK_PERIOD = 1
local HELPER_TAGS = { "_combat" }

local function is_dead(inst)
    local health = inst.components.health
    return health ~= nil and health:IsDead()
end

local function cancel(self, field)
    if self[field] then
        self[field]:Cancel()
        self[field] = nil
    end
end

local function retarget(_, self)
    self:TryRetarget()
end

local function review_target(inst, self)
    local target = self.target
    local opponent = target:IsValid() and not target:IsInLimbo() and target.components.combat
    if not (opponent and self.keeptargetfn(inst, target) and opponent:CanBeAttacked(inst)) then
        inst:PushEvent("losttarget")
        self:DropTarget()
    end
end

local function restart_retargeting(self)
    cancel(self, "retargettask")
    local period = self.targetfn and self.retargetperiod
    if period and not self.inst:IsAsleep() then
        self.retargettask = self.inst:DoPeriodicTask(period, retarget, period * math.random(), self)
    end
end

local function restart_reviewing(self)
    cancel(self, "keeptargettask")
    if self.target and self.keeptargetfn then
        self.keeptargettask = self.inst:DoPeriodicTask(KEEP_CHECK_PERIOD, review_target, 0, self)
    end
end

---@param period number?
---@param fn (fun(inst: table): table?, boolean?)? Returns a target, and whether it displaces the present one.
function Targeting:SetRetargetFunction(period, fn)
    self.retargetperiod, self.targetfn = period, fn
    restart_retargeting(self)
end

---@param fn (fun(inst: table, target: table): boolean)? Asked once a second.
function Targeting:SetKeepTargetFunction(fn)
    self.keeptargetfn = fn
    restart_reviewing(self)
end

function Targeting:OnEntitySleep()
    cancel(self, "retargettask")
end

function Targeting:OnEntityWake()
    restart_retargeting(self)
end

function Targeting:OnRemoveFromEntity()
    self:DropTarget(true)
    cancel(self, "retargettask")
    cancel(self, "blanktask")
end

function Targeting:TryRetarget()
    local inst, sleeper = self.inst, self.inst.components.sleeper
    if self.targetfn == nil or is_dead(inst) or (sleeper and sleeper:IsInDeepSleep()) then
        return
    end
    local found, displaces = self.targetfn(inst)
    if not found or found == self.target or found:HasTag("notarget") then
        return
    elseif displaces or (self.target and self.target:HasTag("structure") and not found:HasTag("structure")) then
        self:SetTarget(found)
    else
        self:SuggestTarget(found)
    end
end

---Takes the target only if there is none.
---@return boolean? taken
function Targeting:SuggestTarget(target)
    if target and not self.target and (not self.cansuggesttargetfn or self.cansuggesttargetfn(self.inst, target)) then
        self:SetTarget(target)
        return true
    end
end

---Suggests a target to neighbours.
---@param target table
---@param range number
---@param fn (fun(neighbour: table, inst: table): boolean)? Who may help.
---@param most number
---@param tags string[]?
function Targeting:ShareTarget(target, range, fn, most, tags)
    local inst = self.inst
    local x, y, z = inst.Transform:GetWorldPosition()
    for _, other in ipairs(TheSim:FindEntities(x, y, z, range, tags or HELPER_TAGS)) do
        if most <= 0 then
            return
        end
        local combat = other ~= inst and not is_dead(other) and other.components.combat
        if combat and (fn == nil or fn(other, inst)) and combat:SuggestTarget(target) then
            most = most - 1
        end
    end
end

---@param target table?
function Targeting:SetTarget(target)
    if target == self.target then
        return
    elseif target then
        local hidden = target.sg and target.sg:HasStateTag("hiding") and target:HasTag("player")
        if hidden or not (self:IsValidTarget(target) and self:ShouldAggro(target)) then
            return
        end
    end
    local previous = self.target
    self:DropTarget(target ~= nil)
    self:EngageTarget(target, previous)
end

---@param target table?
---@param previous table?
function Targeting:EngageTarget(target, previous)
    if not target then
        return
    end
    local inst = self.inst
    self.target = target
    self:StartTrackingTarget(target)
    restart_reviewing(self)
    inst:PushEvent("newcombattarget", { target = target, oldtarget = previous })
    local follower = inst.components.follower
    if follower and follower.leader == target and target.components.leader and not follower.keepleaderonattacked then
        target.components.leader:RemoveFollower(inst)
    end
end

---@param quietly boolean? Another target follows, so "droppedtarget" is not pushed.
function Targeting:DropTarget(quietly)
    local target = self.target
    if target == nil then
        return
    end
    self:SetLastTarget(target)
    self:StopTrackingTarget(target)
    self.target, self.lastwasattackedbytargettime = nil, 0
    cancel(self, "keeptargettask")
    if not quietly then
        self.inst:PushEvent("droppedtarget", { target = target })
    end
end

function Targeting:StartTrackingTarget(target)
    self.inst:ListenForEvent("onremove", self.losetargetcallback, target)
    self.inst:ListenForEvent("enterlimbo", self.losetargetcallback, target)
end

function Targeting:StopTrackingTarget(target)
    self.inst:RemoveEventCallback("onremove", self.losetargetcallback, target)
    self.inst:RemoveEventCallback("enterlimbo", self.losetargetcallback, target)
end

function Targeting:SetLastTarget(target)
    self.lasttargetGUID = target and target.GUID
end

---Drops the target after a failed chase.
function Targeting:GiveUp()
    local talker, line = self.inst.components.talker, self:GetGiveUpString(self.target)
    if talker and line then
        talker:Say(line)
    end
    self.inst:PushEvent("giveuptarget", { target = self.target })
    self:DropTarget()
end

---@return boolean? valid
function Targeting:ValidateTarget()
    if self.target and self:IsValidTarget(self.target) then
        return true
    end
    self:DropTarget()
end

---@return boolean
function Targeting:HasTarget()
    return self.target ~= nil
end

---@return boolean
function Targeting:TargetIs(target)
    return target ~= nil and self.target == target
end

---@return boolean
function Targeting:IsRecentTarget(target)
    return target ~= nil and (self.target == target or self.lasttargetGUID == target.GUID)
end

return Targeting
