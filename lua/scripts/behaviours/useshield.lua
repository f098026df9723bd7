-- UseShield: hides ("entershield") when hurt, burning, shot at or scared, and comes out ("exitshield") once left alone.
--   FAILED   nothing calls for the shield, or an electric shock breaks it
--   RUNNING  hiding
--   SUCCESS  `shieldtime` has passed since the last attack
-- `data` may hold shouldshieldfn, dontshieldforfire, dontupdatetimeonattack, checkstategraph and usecustomanims.

-- Each event that the node hears, and the field that holds its listener.
local LISTENERS = {
    { "epicscare", "onepicscarefn" },
    { "attacked", "onattackedfn" },
    { "hostileprojectile", "onhostileprojectilefn" },
    { "firedamage", "onfiredamagefn" },
    { "startfiredamage", "onfiredamagefn" },
    { "startelectrocute", "onelectrocutefn" },
}

local function make_listeners(self, hidewhenscared)
    function self.onattackedfn(_, data)
        self:OnAttacked(data.attacker, data.damage)
    end
    function self.onhostileprojectilefn()
        self:OnAttacked(nil, 0, true)
    end
    function self.onfiredamagefn()
        self:OnAttacked()
    end
    function self.onelectrocutefn()
        if self.status == RUNNING and self.inst.brain then
            self.inst.brain:ForceUpdate()
        end
    end
    if hidewhenscared then
        function self.onepicscarefn(_, data)
            self.scareendtime = math.max(self.scareendtime, GetTime() + data.duration + math.random())
        end
    end
end

local function each_listener(self, method)
    for _, listener in ipairs(LISTENERS) do
        if self[listener[2]] then
            self.inst[method](self.inst, listener[1], self[listener[2]])
        end
    end
end

---@class UseShield: BehaviourNode
UseShield = Class(BehaviourNode, function(self, inst, damage, shieldtime, hidefromprojectiles, hidewhenscared, data)
    BehaviourNode._ctor(self, "UseShield")
    self.inst, self.damageforshield, self.shieldtime = inst, damage or 100, shieldtime or 2
    self.hidefromprojectiles, self.projectileincoming = hidefromprojectiles or false, false
    self.damagetaken, self.timelastattacked, self.scareendtime = 0, 1, 0

    data = data or {}
    self.shouldshieldfn, self.checkstategraph = data.shouldshieldfn, data.checkstategraph
    self.dontshieldforfire, self.dontupdatetimeonattack = data.dontshieldforfire, data.dontupdatetimeonattack
    self.usecustomanims = data.usecustomanims

    make_listeners(self, hidewhenscared)
    each_listener(self, "ListenForEvent")
end)

function UseShield:OnStop()
    each_listener(self, "RemoveEventCallback")
end

---@return boolean
function UseShield:TimeToEmerge()
    local now = GetTime()
    return now - self.timelastattacked > self.shieldtime and now >= self.scareendtime
end

---@return boolean
function UseShield:ShouldShield()
    local health = self.inst.components.health
    if health:IsDead() or (self.shouldshieldfn and not self.shouldshieldfn(self.inst)) then
        return false
    end
    return self.damagetaken > self.damageforshield
        or self.projectileincoming
        or GetTime() < self.scareendtime
        or (health.takingfiredamage == true and not self.dontshieldforfire)
end

---@param _attacker EntityScript?
---@param damage number?
---@param projectile boolean?
function UseShield:OnAttacked(_attacker, damage, projectile)
    local inst = self.inst
    if inst.sg:HasStateTag("frozen") then
        return
    end
    if not self.dontupdatetimeonattack then
        self.timelastattacked = GetTime()
    end
    if inst.sg.currentstate.name == "shield" and not projectile then
        if not self.usecustomanims then
            inst.AnimState:PlayAnimation("hit_shield")
            inst.AnimState:PushAnimation("hide_loop")
        end
        return
    end
    self.damagetaken = self.damagetaken + (damage or 0)
    self.projectileincoming = self.projectileincoming or (projectile == true and self.hidefromprojectiles)
end

local function can_enter(self)
    local sg = self.inst.sg
    local occupied = self.checkstategraph and sg:HasStateTag("busy") and not sg:HasStateTag("caninterrupt")
    return not (occupied or sg:HasStateTag("electrocute") or sg:HasStateTag("shield_end"))
end

function UseShield:Visit()
    local inst = self.inst
    if self.status == READY then
        if not ((self:ShouldShield() or inst.sg:HasStateTag("shield")) and can_enter(self)) then
            self.status = FAILED
            return
        end
        self.status, self.damagetaken, self.projectileincoming = RUNNING, 0, false
        if self.dontupdatetimeonattack then
            self.timelastattacked = GetTime()
        end
        inst:PushEvent("entershield")
    end

    if self.status ~= RUNNING then
        return
    elseif inst.sg:HasStateTag("electrocute") then
        self.status = FAILED
    elseif self:TimeToEmerge() and (self.dontshieldforfire or not inst.components.health.takingfiredamage) then
        inst:PushEvent("exitshield")
        self.status = SUCCESS
    end
end
