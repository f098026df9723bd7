-- The snapshots were recorded from the game's scripts. Mods reach into trees by index, label and class, and read tags.
local outline = require("tests.library.support.outline")
local sim = require("sim")
local village = require("tests.library.support.village")

local PREFABS = "beefalo babybeefalo deer penguin smallbird teenbird lavae_pet polly_rogers salty_dog"
local TAGS = "animal baby beefalo bird character companion deer domesticatable freezable has_beard herdmember "
    .. "largecreature noplayertarget notraptrigger penguin prey saddleable saltlicker scarytoprey sleeper smallbird "
    .. "smallcreature team_penguin teenbird trader"

local function figures(inst)
    local has, tags = inst.components, {}
    for tag in TAGS:gmatch("%S+") do
        tags[#tags + 1] = inst:HasTag(tag) and tag or nil
    end
    return ("%s (%s): health %g, damage %g every %g s at %g, speed %g/%g, hunger %g at %.4f, tags %s"):format(
        inst.prefab,
        inst.sg.sg.name,
        has.health.maxhealth,
        has.combat.defaultdamage,
        has.combat.min_attack_period,
        has.combat.attackrange,
        has.locomotor.walkspeed,
        has.locomotor.runspeed,
        has.hunger and has.hunger.max or 0,
        has.hunger and has.hunger.hungerrate or 0,
        table.concat(tags, " ")
    )
end

describe("the game's tree", function()
    for prefab in ("beefalo babybeefalo deer penguin smallbird lavae_pet polly_rogers"):gmatch("%S+") do
        it("of a " .. prefab, function()
            assert.matches_snapshot(outline(village.spawn(prefab)))
        end)
    end
end)

describe("the game's figures", function()
    it("of each creature", function()
        local lines = {}
        for prefab in PREFABS:gmatch("%S+") do
            lines[#lines + 1] = figures(sim.spawn(prefab, 0, 0))
        end
        assert.matches_snapshot(table.concat(lines, "\n"))
    end)
end)
