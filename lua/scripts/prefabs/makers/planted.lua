---Makes an item deployable as a prefab, using one of its stack.
---@param item EntityScript
---@param prefab string
---@param mode integer a DEPLOYMODE
---@param onplaced? fun(placed: EntityScript, point: Vector3)
return function(item, prefab, mode, onplaced)
    item:AddComponent("deployable")
    item.components.deployable:SetDeployMode(mode)
    function item.components.deployable.ondeploy(inst, point)
        local placed = SpawnPrefab(prefab)
        placed.Transform:SetPosition(point:Get())
        inst.components.stackable:Get():Remove()
        if onplaced then
            onplaced(placed, point)
        end
    end
end
