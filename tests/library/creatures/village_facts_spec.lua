-- Mods reach into trees by index, label and class. village-facts.test.ts holds these snapshots to the game's.
local sim = require("sim")
local village = require("tests.library.support.village")

local CLASSES = "ActionNode AttackWall AvoidElectricFence ChaseAndAttack ChattyNode ConditionNode DoAction FaceEntity "
    .. "FindLight Follow Leash LoopNode MultiConditionNode Panic ParallelNode PriorityNode RunAway SequenceNode "
    .. "StandStill UseShield WaitNode Wander"
local FIELDS = "period chatlines delay rand_delay shouldrun timeout see_dist safe_dist huntertags max_chase_time "
    .. "give_up_dist min_dist target_dist max_dist maxdist returndist damageforshield shieldtime wait_time"

local function class_of(node)
    for name in CLASSES:gmatch("%S+") do
        if getmetatable(node) == rawget(_G, name) then
            return name
        end
    end
end

local function outline(node, indent, lines)
    local words = { ("%s%s %q"):format(indent, class_of(node), node.name) }
    for field in FIELDS:gmatch("%S+") do
        local value = node[field]
        value = type(value) == "table" and table.concat(value, ",") or type(value) == "function" and "function" or value
        words[#words + 1] = value and field .. "=" .. tostring(value) or nil
    end
    lines[#lines + 1] = table.concat(words, " ")
    for _, child in ipairs(node.children or {}) do
        outline(child, indent .. "  ", lines)
    end
    return lines
end

local function tree(inst)
    return table.concat(outline(inst.brain.bt.root, "", {}), "\n")
end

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
            assert.matches_snapshot(tree(village.spawn(prefab)))
        end)
    end

    it("of a werepig", function()
        local inst = village.spawn("pigman")
        inst.components.werebeast:SetWere()
        sim.tick(2)
        assert.matches_snapshot(tree(inst))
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
