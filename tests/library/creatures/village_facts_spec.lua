-- Mods reach into trees by index, label and class. facts.test.ts holds these snapshots to the game's.
local outline = require("tests.library.support.outline")
local sim = require("sim")
local village = require("tests.library.support.village")

local function figures(inst)
    local combat, locomotor, health = inst.components.combat, inst.components.locomotor, inst.components.health
    return ("%s: health %g, damage %g, range %g/%g, speed %g/%g, looks round every %g s, %s"):format(
        inst.prefab,
        health.maxhealth,
        combat.defaultdamage,
        combat.attackrange,
        combat.hitrange,
        locomotor.walkspeed,
        locomotor.runspeed,
        combat.retargetperiod or 0,
        inst.sg.sg.name
    )
end

describe("the game's tree", function()
    for _, prefab in ipairs({ "pigman", "bunnyman", "perd", "spider", "spider_water" }) do
        it("of a " .. prefab, function()
            assert.matches_snapshot(outline(village.spawn(prefab)))
        end)
    end

    it("of a werepig", function()
        local inst = village.spawn("pigman")
        inst.components.werebeast:SetWere()
        sim.tick(2)
        assert.matches_snapshot(outline(inst))
    end)
end)

describe("the game's figures", function()
    it("of each creature", function()
        local lines = {}
        for prefab in
            ("pigman bunnyman perd spider spider_warrior spider_hider spider_spitter spider_water"):gmatch("%S+")
        do
            lines[#lines + 1] = figures(sim.spawn(prefab, 0, 0))
        end
        assert.matches_snapshot(table.concat(lines, "\n"))
    end)
end)
