---Makes an entity that is part of the machinery: never saved, never asleep, and hidden from searches.
---@param ... string Further tags.
---@return EntityScript
return function(...)
    local inst = CreateEntity()
    inst.persists = false
    inst.entity:SetCanSleep(false)
    for _, tag in ipairs({ "CLASSIFIED", ... }) do
        inst:AddTag(tag)
    end
    return inst
end
