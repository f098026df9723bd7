-- Leash: brings a stray back towards a place.
--   FAILED   within `max_dist` of the place, or there is no place
--   RUNNING  going back
--   SUCCESS  once within `inner_return_dist`
local halt = require("behaviours/shared/halt")
local homebound = require("behaviours/shared/homebound")

---@class Leash: BehaviourNode
Leash = Class(BehaviourNode, function(self, inst, homelocation, max_dist, inner_return_dist, running)
    BehaviourNode._ctor(self, "Leash")
    self.inst, self.homepos, self.running = inst, homelocation, running or false
    self.maxdist, self.returndist = max_dist, inner_return_dist
end)

Leash.GetHomePos = homebound.home
Leash.GetDistFromHomeSq = homebound.distance_sq
Leash.GetMaxDistSq = homebound.limit_sq
Leash.DBString = homebound.describe

---@return number
function Leash:GetReturnDistSq()
    return FunctionOrValue(self.returndist, self.inst) ^ 2
end

---@return boolean
function Leash:IsInsideLeash()
    local gap_sq = self:GetDistFromHomeSq()
    return gap_sq == nil or gap_sq < self:GetMaxDistSq()
end

---@return boolean
function Leash:IsOutsideReturnDist()
    local gap_sq = self:GetDistFromHomeSq()
    return gap_sq ~= nil and gap_sq > self:GetReturnDistSq()
end

function Leash:Visit()
    if self.status == RUNNING then
        local home = self:GetHomePos()
        if not home then
            self.status = FAILED
        elseif self:IsOutsideReturnDist() then
            self.inst.components.locomotor:GoToPoint(home, nil, FunctionOrValue(self.running, self.inst))
        else
            self.status = SUCCESS
        end
    elseif self.status == READY then
        if self:IsInsideLeash() then
            self.status = FAILED
        else
            halt(self, RUNNING)
        end
    end
end
