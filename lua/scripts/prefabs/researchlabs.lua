-- The science machine and the alchemy engine.
local prop = require("prefabs/makers/prop")
local remember_ruin = require("prefabs/makers/ruin")
local work = require("prefabs/makers/work")

local HAMMER_BLOWS = 4

local function machine(name, level, trees)
    return prop(name, {
        obstacle = 0.4,
        tags = { "structure", "level" .. level },
        master = function(inst)
            inst:AddComponent("prototyper").trees = TUNING.PROTOTYPER_TREES[trees]
            work.allow(inst, ACTIONS.HAMMER, HAMMER_BLOWS, work.collapse)
            MakeLargeBurnable(inst, nil, nil, true)
            MakeLargePropagator(inst)
            MakeHauntableWork(inst)
            remember_ruin(inst)
        end,
    })
end

return machine("researchlab", 1, "SCIENCEMACHINE"), machine("researchlab2", 2, "ALCHEMYMACHINE")
