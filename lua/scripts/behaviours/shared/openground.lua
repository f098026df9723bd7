local openground = {}

---Looks around `angle` (radians) for somewhere the entity can get to, through walls only if there is no other way.
---@param inst EntityScript
---@param from Vector3
---@param angle number
---@param distance number
---@param attempts integer
---@param ignore_walls? boolean
---@param accept? fun(point: Vector3): boolean
---@return Vector3? offset
---@return number? angle
---@return boolean? deflected
function openground.find(inst, from, angle, distance, attempts, ignore_walls, accept)
    local locomotor = inst.components.locomotor
    local search = locomotor:IsAquatic() and FindSwimmableOffset or FindWalkableOffset
    local swims = not locomotor:IsAquatic() and locomotor:CanPathfindOnWater() or nil
    local offset, found, deflected = search(from, angle, distance, attempts, true, ignore_walls or false, accept, swims)
    if found or ignore_walls then
        return offset, found, deflected
    end
    return search(from, angle, distance, attempts, true, true, accept, swims)
end

return openground
