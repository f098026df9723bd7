-- Boulders: one with nitre in it and one with gold.
local prop = require("prefabs/makers/prop")
local work = require("prefabs/makers/work")

local function show_wear(inst, _, workleft)
    local whole = TUNING.ROCKS_MINE
    inst.AnimState:PlayAnimation(workleft < whole / 3 and "low" or workleft < whole * 2 / 3 and "med" or "full")
end

local function boulder(name, bank, vein)
    local loot = { { vein, 1 }, { "flint", 1 }, { vein, 0.25 }, { "flint", 0.6 } }
    for _ = 1, 3 do
        table.insert(loot, 1, { "rocks", 1 })
    end
    SetSharedLootTable(name, loot)

    local function master(inst)
        work.allow(inst, ACTIONS.MINE, TUNING.ROCKS_MINE, work.collapse, show_wear)
        inst.components.lootdropper:SetChanceLootTable(name)
        MakeHauntableWork(inst)
    end
    return prop(name, { bank = bank, anim = "full", obstacle = 1, tags = { "boulder" }, master = master })
end

return boulder("rock1", "rock", "nitre"), boulder("rock2", "rock2", "goldnugget")
