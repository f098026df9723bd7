---Where a locomotor is going: an entity, a point, or the point of an action.
---@class Dest
---@overload fun(inst?: table, pt?: Vector3, action?: BufferedAction): Dest
Dest = Class(function(self, inst, pt, action)
    self.inst, self.buffered_action = inst, action
    self.pt = pt or (action and action:GetActionPoint())
end)

---@return boolean
function Dest:IsValid()
    return self.inst == nil or self.inst:IsValid()
end

---@return number x
---@return number y
---@return number z
function Dest:GetPoint()
    local pt = self.pt
    if self.inst == nil then
        return pt.x, pt.y, pt.z
    end
    -- A carried item has its carrier's position.
    return self.inst.Transform:GetWorldPosition()
end

function Dest:__tostring()
    return "Going to " .. tostring(self.inst or self.pt)
end

return Dest
