require("prefabs/world")

local function common_postinit(inst)
    inst.has_ocean, inst.cancrossbarriers_flying = true, true
end

return MakeWorld("forest", nil, nil, common_postinit, nil, { "forest" })
