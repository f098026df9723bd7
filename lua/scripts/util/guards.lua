-- What a mod gets for an entry that one of the game's tables has and ours lacks. The library's own code gets nil.
local gaps = require("util/gaps")

local function guard(entries, kind, on_miss, prefix)
    local absent = {}
    setmetatable(entries, {
        __index = function(_, name)
            if type(name) ~= "string" or absent[name] or not gaps.is_outsider(2) then
                return nil
            elseif not gaps.game_has(kind, (prefix or "") .. name) then
                absent[name] = not prefix
                -- Only the tables within STRINGS are listed, so a missing line may be one of the game's.
                -- Lines that are keyed by prefab need no such doubt.
                if prefix and prefix ~= "" and prefix ~= "RECIPE_DESC." and not prefix:find("DESCRIBE%.$") then
                    gaps.note_miss("most of the text under STRINGS." .. prefix:sub(1, -2), true)
                end
                return nil
            end
            local value = on_miss(name)
            return value
        end,
    })
end

-- A nil figure would fail later and elsewhere, and look like the mod's fault.
guard(TUNING, "tuning", function(name)
    local figure = require("tuning/borrowed")[name]
    if figure == nil then
        error(gaps.describe("TUNING." .. name), 3)
    end
    TUNING[name] = figure
    return figure
end)

for name in
    ("CONSTRUCTION_PLANS CUSTOM_RECIPETABS GROUND LootTables PROTOTYPER_DEFS RECIPETABS TECH WORLD_TILES"):gmatch("%S+")
do
    gaps.watch(_G[name], "entries", name .. ".")
end
for _, name in ipairs({ "GOLD_VALUES", "PROTOTYPER_TREES" }) do
    gaps.watch(TUNING[name], "entries", "TUNING." .. name .. ".")
end
gaps.watch(TUNING.GAMEMODE_STARTING_ITEMS.DEFAULT, "entries", "TUNING.GAMEMODE_STARTING_ITEMS.DEFAULT.")

-- Mods wrap and handle many actions that a scene never performs, so only performing one fails.
guard(ACTIONS, "actions", function(id)
    local action = Action()
    action.id, action.str = id, id
    function action.fn()
        error(gaps.describe("the action " .. id), 2)
    end
    ACTIONS[id] = action
    return action
end)

-- A recipe that nobody here can craft may be written to, with a warning. Only reading it fails.
local recipes = {}
guard(AllRecipes, "recipes", function(name)
    local what = ("the recipe '%s'"):format(name)
    gaps.report(what)
    recipes[name] = recipes[name]
        or setmetatable({ name = name }, {
            __index = function()
                error(gaps.describe(what), 2)
            end,
        })
    return recipes[name]
end)

-- A branch of STRINGS appears, empty, when a mod goes to write in it. The list calls every character GENERIC.
local function guard_branch(branch, path)
    guard(branch, "strings", function(name)
        branch[name] = {}
        guard_branch(branch[name], path .. name .. ".")
        return branch[name]
    end, path)
    for name, child in pairs(branch) do
        if type(child) == "table" and type(name) == "string" and not child[1] and name ~= "NAMES" then
            guard_branch(child, path .. (path == "CHARACTERS." and "GENERIC" or name) .. ".")
        end
    end
end
guard_branch(STRINGS, "")
