-- Leads soldiers, who leave its command when they die, vanish or stray beyond the tracking distance.
local order = require("util/order")
local upkeep = require("components/shared/upkeep")

local PARTINGS = { "onremove", "death" }

---@class Commander
local Commander = Class(function(self, inst)
    self.inst, self.soldiers, self.numsoldiers = inst, {}, 0
    self.trackingdist, self.trackingperiod = 0, 3
    self._onremove = function(soldier)
        self:RemoveSoldier(soldier)
    end
end)

---@param list EntityScript[] appended to, oldest soldier first
---@param prefab string? only those of this prefab
function Commander:CollectSoldiers(list, prefab)
    for _, soldier in ipairs(order.keys(self.soldiers)) do
        list[#list + 1] = (not prefab or soldier.prefab == prefab) and soldier or nil
    end
end

---@param prefab string?
---@return EntityScript[]
function Commander:GetAllSoldiers(prefab)
    local list = {}
    self:CollectSoldiers(list, prefab)
    return list
end

---@param prefab string?
---@return integer
function Commander:GetNumSoldiers(prefab)
    return prefab and #self:GetAllSoldiers(prefab) or self.numsoldiers
end

---@param other EntityScript?
---@return boolean
function Commander:IsSoldier(other)
    return self.soldiers[other] == true
end

---@param fn fun(commander: EntityScript, soldier: EntityScript, ...: any)
function Commander:ForEachSoldier(fn, ...)
    for _, soldier in ipairs(self:GetAllSoldiers()) do
        fn(self.inst, soldier, ...)
    end
end

local function tell(_, soldier, component, method, ...)
    local part = soldier.components[component]
    if part then
        part[method](part, ...)
    end
end

---@param target EntityScript?
function Commander:ShareTargetToAllSoldiers(target)
    self:ForEachSoldier(tell, "combat", "SuggestTarget", target)
end

function Commander:DropAllSoldierTargets()
    self:ForEachSoldier(tell, "combat", "SetTarget", nil)
end

---@return string? component what keeps the soldier from its duty
---@return string? method what ends that
local function stupor(soldier)
    local has = soldier.components
    if has.freezable and has.freezable:IsFrozen() then
        return "freezable", "Unfreeze"
    elseif has.sleeper and has.sleeper:IsAsleep() then
        return "sleeper", "WakeUp"
    end
end

---@return boolean
function Commander:IsAnySoldierNotAlert()
    for soldier in pairs(self.soldiers) do
        if stupor(soldier) then
            return true
        end
    end
    return false
end

function Commander:AlertAllSoldiers()
    self:ForEachSoldier(function(inst, soldier)
        local component, method = stupor(soldier)
        if component then
            tell(inst, soldier, component, method)
        end
    end)
end

---@param event string
---@param data any
function Commander:PushEventToAllSoldiers(event, data)
    self:ForEachSoldier(function(_, soldier)
        soldier:PushEvent(event, data)
    end)
end

local function change_ranks(self, soldier, serving)
    local inst = self.inst
    self.soldiers[soldier], self.numsoldiers = serving or nil, self.numsoldiers + (serving and 1 or -1)
    for _, event in ipairs(PARTINGS) do
        inst[serving and "ListenForEvent" or "RemoveEventCallback"](inst, event, self._onremove, soldier)
    end
    self[self.numsoldiers > 0 and "StartTrackingDistance" or "StopTrackingDistance"](self)
    inst:PushEvent("soldierschanged")
    soldier:PushEvent(serving and "gotcommander" or "lostcommander", { commander = inst })
end

---@param soldier EntityScript
function Commander:AddSoldier(soldier)
    if not (self.soldiers[soldier] or upkeep.is_dead(soldier)) then
        change_ranks(self, soldier, true)
    end
end

---@param soldier EntityScript
function Commander:RemoveSoldier(soldier)
    if self.soldiers[soldier] then
        change_ranks(self, soldier, false)
    end
end

local function dismiss_stray(inst, soldier, self)
    if not soldier:IsNear(inst, self.trackingdist) then
        self:RemoveSoldier(soldier)
    end
end

function Commander:StartTrackingDistance()
    if not self._task and self.trackingdist > 0 and self.numsoldiers > 0 and not self.inst:IsAsleep() then
        self._task = self.inst:DoPeriodicTask(self.trackingperiod, function()
            self:ForEachSoldier(dismiss_stray, self)
        end)
    end
end

function Commander:StopTrackingDistance()
    upkeep.cancel(self, "_task")
end

---@param distance number 0 for no limit
function Commander:SetTrackingDistance(distance)
    self.trackingdist = distance
    self:StopTrackingDistance()
    self:StartTrackingDistance()
end

Commander.OnEntityWake = Commander.StartTrackingDistance
Commander.OnEntitySleep = Commander.StopTrackingDistance

function Commander:OnRemoveFromEntity()
    self:ForEachSoldier(function(_, soldier)
        self:RemoveSoldier(soldier)
    end)
end

---@return string
function Commander:GetDebugString()
    return ("%d soldiers, kept within %g"):format(self.numsoldiers, self.trackingdist)
end

return Commander
