require("prefabs/world")

local function common_postinit(inst)
    inst.has_ocean, inst.cancrossbarriers_flying = true, true
end

local function master_postinit(inst)
    inst:AddComponent("deerherdspawner")
    inst:AddComponent("deerherding")
end

return MakeWorld("forest", nil, nil, common_postinit, master_postinit, { "forest" })
