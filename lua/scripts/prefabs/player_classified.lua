-- The hidden child of a player that carries what only its owner's client may see.
return Prefab("player_classified", function()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddNetwork()
    inst.entity:Hide()
    inst:AddTag("CLASSIFIED")
    inst.isghostmode = net_bool(inst.GUID, "player_classified.isghostmode", "isghostmodedirty")
    inst.entity:SetPristine()
    inst.persists = false
    return inst
end)
