local Seen = GLOBAL.Seen

Seen.names = {}
for key in pairs(env) do
    table.insert(Seen.names, key)
end
table.sort(Seen.names)

PrefabFiles = { "hookling" }
Seen.loud = GetModConfigData("loud")
modimport("extras/imported")

local function noting(text)
    return function()
        table.insert(Seen.order, text)
    end
end

AddGamePostInit(noting("game"))
AddSimPostInit(noting("sim"))
AddPrefabPostInit("forest", noting("forest"))
AddPrefabPostInit("world", noting("world"))

local function marking(field)
    return function(subject)
        subject[field] = true
    end
end

AddPrefabPostInit("hookling", marking("by_name"))
AddPrefabPostInitAny(marking("by_any"))
AddPlayerPostInit(marking("as_player"))
AddComponentPostInit("charm", marking("by_component"))
AddClassPostConstruct("components/charm", marking("by_class"))
AddGlobalClassPostConstruct("bufferedaction", "BufferedAction", marking("by_global_class"))
AddClassPostConstruct("widgets/controls", marking("never"))
AddClassPostConstruct("screens/playerhud", marking("never"))
AddBrainPostInit("hooklingbrain", function(brain)
    brain.bt.root.name = "Patched"
end)
AddReplicableComponent("charm")

local rub = AddAction("HOOK_RUB", "Rub", function(act)
    act.doer.rubbed = act.target
    return true
end)
AddComponentAction("SCENE", "charm", function(_, _, actions)
    table.insert(actions, rub)
end)

AddStategraphPostInit("hookling", marking("by_graph"))
AddStategraphActionHandler("hookling", GLOBAL.ActionHandler(rub, "rub"))
AddStategraphEvent("hookling", GLOBAL.EventHandler("tickle", marking("tickled")))
AddStategraphState("hookling", GLOBAL.State({ name = "rub", onenter = GLOBAL.EntityScript.PerformBufferedAction }))

AddRecipePostInit("hookling", marking("by_name"))
AddRecipePostInit("axe", marking("by_name"))
AddRecipeFilter({ name = "CHARMS", atlas = "images/hud.xml", image = "tab_magic.tex" })
AddRecipe2("hookling", { Ingredient("log", 2), Ingredient("decrease_health", 5) }, GLOBAL.TECH.NONE, nil, { "CHARMS" })
AddRecipePostInitAny(marking("by_any"))

AddIngredientValues({ "hookling" }, { charm = 1 }, true)
AddCookerRecipe("cookpot", {
    name = "hook_stew",
    priority = 100,
    weight = 1,
    cooktime = 2,
    test = function(_, names, tags)
        return names.twigs and tags.charm == 2 and tags.meat
    end,
})

AddModCharacter("tinman", "ROBOT")
RegisterInventoryItemAtlas("images/inventoryimages2.xml", "hookling.tex")

AddModRPCHandler(modname, "wave", function(player, text, nothing, number)
    Seen.wave = { player, text, nothing, number }
end)
AddClientModRPCHandler(modname, "tell", function(text)
    Seen.told = text
end)
AddShardModRPCHandler(modname, "sync", function(_, text)
    Seen.synced = text
end)
AddUserCommand("hook", {
    permission = GLOBAL.COMMAND_PERMISSION.USER,
    params = { "what" },
    localfn = function(params)
        Seen.commanded = params.what
    end,
})
