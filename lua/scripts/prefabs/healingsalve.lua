return require("prefabs/makers/item")("healingsalve", {
    stack = TUNING.STACK_SIZE_SMALLITEM,
    master = function(inst)
        inst:AddComponent("healer"):SetHealthAmount(TUNING.HEALING_MED)
    end,
})
