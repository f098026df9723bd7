local scene = require("tests.library.actors.scene")
local sim = require("sim")

local expect = require("tests.library.support.expect")

describe("a player", function()
    local player

    before_each(function()
        player = sim.add_player()
        sim.tick(2)
    end)

    it("runs six units a second", function()
        sim.walk(player, 30, 0)
        sim.advance(2)
        assert.is_near(12, player:GetPosition().x, 0.5)
        assert.in_state(player, "run")
    end)

    it("picks in a second, or sooner if the plant is quick", function()
        local slow, quick = sim.spawn("grass", 0.3, 0), sim.spawn("grass", 0, 0.3)
        quick.components.pickable.quickpick = true
        expect.between(0.9, 1.2, select(2, scene.perform(player, "PICK", slow)))
        expect.between(0.15, 0.35, select(2, scene.perform(player, "PICK", quick)))
        assert.are.equal(2, scene.held(player, "cutgrass"))
    end)

    it("walks to an item, and wields it if that hand is free", function()
        local axe = sim.spawn("axe", 5, 0)
        assert.is_true(scene.perform(player, "PICKUP", axe))
        assert.are.equal(axe, player.components.inventory:GetEquippedItem(EQUIPSLOTS.HANDS))
    end)

    for tool, job in pairs({
        axe = { "CHOP", "evergreen" },
        pickaxe = { "MINE", "rock1" },
        hammer = { "HAMMER", "researchlab" },
    }) do
        it("works with the " .. tool, function()
            local held, target = scene.wear(player, tool), sim.spawn(job[2], 4, 0)
            local work, uses = target.components.workable.workleft, held.components.finiteuses:GetUses()
            assert.is_true(scene.perform(player, job[1], target, held))
            assert.are.equal(work - 1, target.components.workable.workleft)
            assert.are.equal(uses - 1, held.components.finiteuses:GetUses())
        end)
    end

    it("works harder and wears tools less with the right multipliers", function()
        local axe, tree = scene.wear(player, "axe"), sim.spawn("evergreen_tall", 4, 0)
        player:AddComponent("efficientuser")
        player.components.efficientuser:AddMultiplier(ACTIONS.CHOP, 0.5, player)
        player.components.workmultiplier:AddMultiplier(ACTIONS.CHOP, 3, player)
        scene.perform(player, "CHOP", tree, axe)
        assert.are.same({ 12, 99.5 }, { tree.components.workable.workleft, axe.components.finiteuses:GetUses() })
    end)

    it("cannot be given more pockets", function()
        assert.has_error(function()
            player.components.inventory.maxslots = 20
        end)
    end)

    it("cooks on a fire, and feeds it", function()
        local fire = sim.spawn("campfire", 3, 0)
        assert.is_true(scene.perform(player, "COOK", fire, sim.give(player, "meat", 2)))
        assert.are.same({ 1, 1 }, { scene.held(player, "meat"), scene.held(player, "cookedmeat") })
        assert.is_true(scene.perform(player, "ADDFUEL", fire, sim.give(player, "log")))
        assert.are.equal(0, scene.held(player, "log"))
    end)

    it("gives to another player, and drops at a point", function()
        local friend, logs = sim.add_player("wendy", 3, 0), sim.give(player, "log", 3)
        sim.tick(2)
        assert.is_true(scene.perform(player, "GIVETOPLAYER", friend, logs))
        assert.is_true(scene.perform(player, "DROP", nil, logs, Vector3(-4, 0, 4)))
        assert.are.same({ 1, 1 }, { scene.held(player, "log"), scene.held(friend, "log") })
    end)

    it("digs up a plant, and plants it again", function()
        scene.perform(player, "DIG", sim.spawn("sapling", 2, 0), scene.wear(player, "shovel"))
        local dug = sim.find("dug_sapling")[1]
        player.components.inventory:GiveItem(dug)
        assert.is_true(scene.perform(player, "DEPLOY", nil, dug, Vector3(-6, 0, 0)))
        assert.are.equal(-6, sim.find("sapling")[1]:GetPosition().x)
    end)

    it("strikes with a spear until it breaks", function()
        local spear, victim = scene.wear(player, "spear"), scene.creature(5, 0)
        spear.components.finiteuses:SetUses(1)
        scene.perform(player, "ATTACK", victim)
        scene.perform(player, "ATTACK", victim)
        assert.is_false(spear:IsValid())
        assert.are.equal(100 - 34 - 10, victim.components.health.currenthealth)
    end)

    it("eats meat more slowly than berries", function()
        expect.between(0.3, 0.5, select(2, scene.perform(player, "EAT", nil, sim.give(player, "berries"))))
        expect.between(0.85, 1.05, select(2, scene.perform(player, "EAT", nil, sim.give(player, "cookedmeat"))))
    end)

    it("heals with a salve", function()
        player.components.health:DoDelta(-50)
        scene.perform(player, "HEAL", nil, sim.give(player, "healingsalve"))
        assert.are.same({ 120, 0 }, { player.components.health.currenthealth, scene.held(player, "healingsalve") })
    end)

    it("lights a fire with a torch", function()
        local log = sim.spawn("log", 3, 0)
        scene.perform(player, "LIGHT", log, scene.wear(player, "torch"))
        assert.is_true(log.components.burnable:IsBurning())
    end)

    it("is offered the tool's action before the target's own", function()
        local tree, picker = sim.spawn("evergreen", 3, 0), player.components.playeractionpicker
        assert.are.equal("LOOKAT", picker:GetLeftClickActions(tree:GetPosition(), tree)[1].action.id)
        scene.wear(player, "axe")
        assert.are.equal("CHOP", picker:GetLeftClickActions(tree:GetPosition(), tree)[1].action.id)
    end)

    it("crafts from what it carries", function()
        local builder = player.components.builder
        assert.is_false(builder:HasIngredients("axe"))
        sim.give(player, "twigs", 2)
        sim.give(player, "flint")
        builder:MakeRecipeFromMenu(AllRecipes.axe)
        sim.advance(1.5)
        assert.are.equal("axe", player.components.combat:GetWeapon().prefab)
        assert.are.same({ 1, 0 }, { scene.held(player, "twigs"), scene.held(player, "flint") })
    end)

    it("learns a recipe only at a machine", function()
        local builder = player.components.builder
        sim.give(player, "cutgrass", 3)
        builder:MakeRecipeFromMenu(AllRecipes.rope)
        sim.advance(1.5)
        assert.is_false(builder:KnowsRecipe("rope"))
        sim.spawn("researchlab", 2, 0)
        sim.advance(0.5)
        builder:MakeRecipeFromMenu(AllRecipes.rope)
        sim.advance(1.5)
        assert.is_true(builder:KnowsRecipe("rope"))
        assert.are.equal(1, scene.held(player, "rope"))
    end)

    it("pays for a structure, and then places it", function()
        sim.give(player, "cutgrass", 3)
        sim.give(player, "log", 2)
        player.components.builder:BufferBuild("campfire")
        assert.are.equal(0, scene.held(player, "log"))
        player.components.builder:MakeRecipeAtPoint(AllRecipes.campfire, Vector3(4, 0, 0), 0)
        sim.advance(2.5)
        assert.are.equal(4, sim.find("campfire")[1]:GetPosition().x)
    end)

    it("dies, drops everything, and comes back from a ghost", function()
        local log = sim.give(player, "log")
        player.components.health:Kill()
        sim.advance_until(function()
            return player:HasTag("playerghost")
        end, 10)
        assert.is_nil(log.components.inventoryitem.owner)
        assert.are.equal("wilsonghost", player.sg.sg.name)
        player:PushEvent("respawnfromghost")
        sim.advance_until(function()
            return not player:HasTag("playerghost")
        end, 10)
        assert.are.equal(50, player.components.health.currenthealth)
    end)

    it("keeps belongings and meters through a save", function()
        scene.wear(player, "axe").components.finiteuses:SetUses(7)
        sim.give(scene.wear(player, "backpack"), "log", 3)
        player.components.hunger:SetPercent(0.5)
        player = sim.reload()(player)
        assert.are.equal(7, player.components.combat:GetWeapon().components.finiteuses:GetUses())
        assert.are.equal(3, scene.held(player, "log"))
        assert.is_near(75, player.components.hunger.current, 1)
    end)
end)

describe("a mod's character", function()
    it("joins with its own figures and starting items", function()
        RegisterPrefabs(require("prefabs/player_common")("wanderer", {}, {}, function(inst)
            inst:AddTag("restless")
        end, function(inst)
            inst.components.health:SetMaxHealth(90)
            inst.starting_inventory = { "flint", "flint" }
        end))
        local player = sim.add_player("wanderer")
        assert.has_tag(player, "restless")
        assert.are.same({ 90, 2 }, { player.components.health.maxhealth, scene.held(player, "flint") })
        assert.are.equal(player, AllPlayers[1])
        sim.remove_player(player)
        assert.are.equal(0, #AllPlayers)
    end)
end)

describe("the client's stategraph", function()
    it("can be patched without changing the server's", function()
        local client, server = require("stategraphs/SGwilson_client"), require("stategraphs/SGwilson")
        for _, event in ipairs(client.states.doshortaction.timeline) do
            event.fn = error
        end
        client.actionhandlers[ACTIONS.PICK].deststate = error
        assert.are_not.equal(error, server.states.doshortaction.timeline[1].fn)
        assert.are_not.equal(error, server.actionhandlers[ACTIONS.PICK].deststate)
    end)
end)
