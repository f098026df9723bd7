-- Boulders: one with nitre in it, one with gold, and one of plain stone.
local prop = require("prefabs/makers/prop")
local work = require("prefabs/makers/work")

local function show_wear(inst, _, workleft)
    local whole = TUNING.ROCKS_MINE
    inst.AnimState:PlayAnimation(workleft < whole / 3 and "low" or workleft < whole * 2 / 3 and "med" or "full")
end

local function veined(mineral)
    return { { mineral, 1 }, { "flint", 1 }, { mineral, 0.25 }, { "flint", 0.6 } }
end

---@param loot table chances of what it drops besides three rocks
local function boulder(name, bank, loot)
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

return boulder("rock1", "rock", veined("nitre")),
    boulder("rock2", "rock2", veined("goldnugget")),
    boulder("rock_flintless", "rock_flintless", { { "rocks", 1 }, { "rocks", 0.6 } })
