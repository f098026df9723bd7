local sim = require("sim")

local MOD = "every-hook"

describe("the mod loader", function()
    it("gives a mod exactly the game's names", function()
        assert.are.same(require("names"):split(" \n"), Seen.names)
    end)

    it("runs the main files, then the world's hooks, then the simulation's", function()
        assert.are.same({ "worldgen", "imported by every-hook", "world", "forest", "sim", "game" }, Seen.order)
    end)

    it("keeps the mod's environment and its modinfo", function()
        assert.are.equal("Every hook", KnownModIndex:GetModInfo(MOD).name)
        assert.are.equal(1, #ModManager:GetMod(MOD).postinitfns.PrefabPostInit.hookling)
        assert.is_true(Seen.loud)
        assert.is_true(GetModConfigData("loud", KnownModIndex:GetModActualName("Every hook")))
    end)
end)

describe("a mod's", function()
    it("hooks reach prefabs, components, classes, stategraphs and brains", function()
        local inst, log, player = sim.spawn("hookling", 5, 0), sim.spawn("log", 5, 5), sim.add_player()
        inst:PushEvent("tickle")
        sim.tick(3)
        assert.are.same({ true, true, true }, { inst.by_name, inst.by_any, inst.tickled })
        assert.are.same({ nil, true, nil, true }, { log.by_name, log.by_any, log.as_player, player.as_player })
        assert.are.same({ true, true }, { inst.components.charm.by_component, inst.components.charm.by_class })
        assert.is_true(inst.sg.sg.by_graph)
        assert.are.equal("Patched", inst.brain.bt.root.name)
        assert.are.equal(7, inst.replica.charm.power:value())
    end)

    it("action is offered by its component, and performed in its state", function()
        local doer, target, offered = sim.spawn("hookling", 0, 0), sim.spawn("hookling", 1, 0), {}
        target:CollectActions("SCENE", doer, offered)
        assert.are.equal(ACTIONS.HOOK_RUB, offered[1])
        local action = BufferedAction(doer, target, offered[1])
        doer:PushBufferedAction(action)
        assert.is_true(action.by_global_class)
        assert.are.equal(target, doer.rubbed)
        assert.are.equal("Rub", STRINGS.ACTIONS.HOOK_RUB)
    end)

    it("recipe is registered, filed and hooked", function()
        local recipe = GetValidRecipe("hookling")
        assert.are.same({ "log", 5 }, { recipe.ingredients[1].type, recipe.character_ingredients[1].amount })
        assert.are.same({ nil, true }, { recipe.by_name, recipe.by_any })
        assert.are.same({ true, true }, { AllRecipes.axe.by_name, AllRecipes.axe.by_any })
        assert.are.same({ "hookling" }, CRAFTING_FILTERS.CHARMS.recipes)
        assert.are.same({ "hookling" }, CRAFTING_FILTERS.MODS.recipes)
        assert.are.equal("images/inventoryimages2.xml", GetInventoryItemAtlas("hookling.tex"))
        assert.has_tag(SpawnPrefab("hookling_placer"), "placer")
    end)

    it("dish is cooked from its ingredients, and from no others", function()
        local cook = require("cooking").CalculateRecipe
        assert.are.same(
            { "hook_stew", 2 },
            { cook("cookpot", { "hookling", "hookling_cooked", "cookedmeat", "twigs" }) }
        )
        assert.are_not.equal("hook_stew", (cook("cookpot", { "hookling", "meat", "meat", "twigs" })))
        assert.is_true(IsModCookingProduct("cookpot", "hook_stew"))
    end)

    it("tiles are land or ocean", function()
        local map = TheWorld.Map
        local column, row = map:GetTileCoordsAtPoint(0, 0, 0)
        assert.is_true(TileGroupManager:IsOceanTile(WORLD_TILES.HOOK_BRINE))
        map:SetTile(column, row, WORLD_TILES.HOOK_SOIL)
        assert.is_true(map:IsPassableAtPoint(0, 0, 0))
    end)

    it("character is listed", function()
        assert.is_true(table.contains(GetActiveCharacterList(), "tinman"))
        assert.is_true(table.contains(CHARACTER_GENDERS.ROBOT, "tinman"))
    end)

    it("remote calls reach their handlers on a later tick", function()
        local player = sim.add_player()
        SendModRPCToServer(MOD_RPC[MOD].wave, "hello", nil, 3)
        SendModRPCToClient(GetClientModRPC(MOD, "tell"), player.userid, "news")
        SendModRPCToShard(GetShardModRPC(MOD, "sync"), nil, "state")
        assert.is_nil(Seen.wave)
        sim.tick(3)
        assert.are.equal(player, Seen.wave[1])
        assert.are.same({ "hello", 3, "news", "state" }, { Seen.wave[2], Seen.wave[4], Seen.told, Seen.synced })
    end)

    it("chat command runs #builtin_only", function()
        require("usercommands").RunTextUserCommand("hook line", sim.add_player())
        assert.are.equal("line", Seen.commanded)
    end)
end)

describe("an option that is set to false", function()
    sim.world({ config = { loud = false } })

    it("is false, not its default", function()
        assert.is_false(Seen.loud)
    end)
end)
