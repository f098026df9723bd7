local function build()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddNetwork()
    inst.entity:SetPristine()
    if TheWorld.ismastersim then
        inst:AddComponent("charm")
        inst:SetStateGraph("SGhookling")
        inst:SetBrain(require("brains/hooklingbrain"))
    end
    return inst
end

return Prefab("hookling", build), MakePlacer("hookling_placer", "log", "log", "idle")
