-- Ties a creature to the entity that it lives in. Spawners add it, and it removes itself when the home is removed.

---@class HomeSeeker
local HomeSeeker = Class(function(self, inst)
    self.inst = inst
    self.removecomponent = true
    function self.onhomeremoved()
        self:SetHome(nil)
        if self.removecomponent then
            inst:RemoveComponent("homeseeker")
        end
    end
end)

---@param home EntityScript?
function HomeSeeker:SetHome(home)
    if self.home then
        self.inst:RemoveEventCallback("onremove", self.onhomeremoved, self.home)
    end
    self.home = home and home:IsValid() and home or nil
    if self.home then
        self.inst:ListenForEvent("onremove", self.onhomeremoved, home)
    end
end

---@return EntityScript?
function HomeSeeker:GetHome()
    return self.home and self.home:IsValid() and self.home or nil
end

---@return boolean # whether there is a home that is not on fire
function HomeSeeker:HasHome()
    local home = self:GetHome()
    return home ~= nil and not (home.components.burnable and home.components.burnable:IsBurning())
end

---@return Vector3?
function HomeSeeker:GetHomePos()
    local home = self:GetHome()
    return home and home:GetPosition()
end

---@return number? # seconds, walking in a straight line
function HomeSeeker:GetHomeDirectTravelTime()
    local home, locomotor = self:GetHome(), self.inst.components.locomotor
    local speed = locomotor and locomotor:GetWalkSpeed() or TUNING.WILSON_WALK_SPEED
    return home and math.sqrt(self.inst:GetDistanceSqToInst(home)) / speed
end

---@param shouldrun? boolean
function HomeSeeker:GoHome(shouldrun)
    local inst, home = self.inst, self:GetHome()
    if not home then
        return
    end
    local action = BufferedAction(inst, home, ACTIONS.GOHOME)
    if inst.components.locomotor then
        inst.components.locomotor:PushAction(action, shouldrun)
    else
        inst:PushBufferedAction(action)
    end
end

function HomeSeeker:OnRemoveFromEntity()
    self:SetHome(nil)
end

---@return string
function HomeSeeker:GetDebugString()
    return "home: " .. tostring(self.home)
end

return HomeSeeker
