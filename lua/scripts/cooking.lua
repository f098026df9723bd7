-- What a pot makes of four ingredients. Only mods' dishes are known here.
local enum = require("util/enum")

-- Ingredients by their values. A "+" marks one that has a cooked form, and a "*" one that has a dried form.
local STAPLES = {
    ["meat=1"] = "meat+* plantmeat+ trunk_summer trunk_winter",
    ["meat=0.5"] = "smallmeat+* drumstick+ froglegs+ batwing+ batnose+* mole",
    ["meat=1 monster=1"] = "monstermeat+*",
    ["meat=1 fish=1"] = "fish+ fishmeat+* wobster_sheller_land",
    ["meat=0.5 fish=1"] = "eel+ pondeel+",
    ["meat=0.5 fish=0.5"] = "fishmeat_small+* pondfish",
    ["meat=0.25 fish=0.25"] = "barnacle+",
    ["egg=1"] = "bird_egg+ egg+",
    ["egg=4"] = "tallbirdegg+",
    ["fruit=1"] = "cave_banana+ dragonfruit+ pomegranate+ watermelon+ wormlight",
    ["fruit=0.5"] = "berries+ berries_juicy+ fig+ wormlight_lesser",
    ["fruit=1 monster=1"] = "durian+",
    ["veggie=1"] = "asparagus+ cactus_meat+ carrot+ corn+ cutlichen+ eggplant+ garlic+ onion+ pepper+ potato+ "
        .. "pumpkin+ rock_avocado_fruit_ripe+ tomato+",
    ["veggie=0.5"] = "blue_cap+ green_cap+ moon_cap+ red_cap+ cactus_flower kelp+*",
    ["veggie=1 magic=1"] = "mandrake+",
    ["sweetener=1"] = "honey+ honeycomb+",
    ["sweetener=3"] = "royal_jelly+",
    ["dairy=1"] = "goatmilk milkywhites",
    ["dairy=1 fat=1"] = "butter",
    ["seed=1"] = "acorn+",
    ["frozen=1"] = "ice",
    ["decoration=1"] = "forgetmelots*",
    ["decoration=2"] = "butterflywings moonbutterflywings refined_dust",
    ["inedible=1"] = "boneshard lightninggoathorn twigs",
    ["inedible=1 magic=1"] = "nightmarefuel",
}
local ALIASES = { cookedmeat = "meat_cooked", cookedsmallmeat = "smallmeat_cooked" }
ALIASES.cookedmonstermeat = "monstermeat_cooked"

local cooking = { ingredients = {}, cookbook_recipes = {}, recipe_cards = {} }
cooking.recipes = enum.map("cookpot portablecookpot archive_cookpot portablespicer", function()
    return {}
end)

for _, dishes in pairs(cooking.recipes) do
    require("util/gaps").watch(dishes, "entries", "cooking.recipes.cookpot.")
end

---@param names string[]
---@param tags table<string, number>
function AddIngredientValues(names, tags, cancook, candry)
    for _, name in pairs(names) do
        cooking.ingredients[name] = { tags = shallowcopy(tags) }
        if cancook then
            cooking.ingredients[name .. "_cooked"] = { tags = shallowcopy(tags, { precook = 1 }) }
        end
        if candry then
            cooking.ingredients[name .. "_dried"] = { tags = shallowcopy(tags, { dried = 1 }) }
        end
    end
end

for values, names in pairs(STAPLES) do
    local tags = {}
    for tag, value in values:gmatch("(%a+)=(%S+)") do
        tags[tag] = tonumber(value)
    end
    for name, cooked, dried in names:gmatch("([%w_]+)(%+?)(%*?)") do
        AddIngredientValues({ name }, tags, cooked ~= "", dried ~= "")
    end
end

---@param cooker string Such as "cookpot".
---@param recipe table With a `name`, a `test(cooker, names, tags)`, a `priority`, a `weight` and a `cooktime`.
function AddCookerRecipe(cooker, recipe, is_mod_food)
    cooking.recipes[cooker] = cooking.recipes[cooker] or {}
    cooking.recipes[cooker][recipe.name] = recipe
    recipe.cookbook_category = is_mod_food and "mod" or recipe.cookbook_category or cooker
    local book = cooking.cookbook_recipes[recipe.cookbook_category] or {}
    cooking.cookbook_recipes[recipe.cookbook_category], book[recipe.name] = book, recipe
end

function AddRecipeCard(cooker, recipe)
    table.insert(cooking.recipe_cards, { recipe_name = recipe.name, cooker_name = cooker })
end

---@return boolean
function IsModCookingProduct(cooker, name)
    for _, mod in ipairs(ModManager.mods) do
        if table.contains(mod.cookerrecipes[cooker] or {}, name) then
            return true
        end
    end
    return false
end

---@return table? recipe
function cooking.GetRecipe(cooker, name)
    return cooking.recipes[cooker] and cooking.recipes[cooker][name]
end

---@return boolean
function cooking.IsCookingIngredient(name)
    return cooking.ingredients[ALIASES[name] or name] ~= nil
end

---@return boolean
function cooking.IsModCookerFood(name)
    return (cooking.cookbook_recipes.mod or {})[name] ~= nil
end

---@return boolean
function cooking.HasModCookerFood()
    return cooking.cookbook_recipes.mod ~= nil
end

local function tally(prefabs)
    local names, tags = {}, {}
    for _, prefab in pairs(prefabs) do
        local name = ALIASES[prefab] or prefab
        names[name] = (names[name] or 0) + 1
        for tag, value in pairs(cooking.ingredients[name] and cooking.ingredients[name].tags or {}) do
            tags[tag] = (tags[tag] or 0) + value
        end
    end
    return names, tags
end

---Chooses, by weight, among the dishes of the highest priority that the ingredients satisfy.
---@param prefabs string[]
---@return string? dish
---@return number? cooktime
function cooking.CalculateRecipe(cooker, prefabs)
    require("util/gaps").report("the standard dishes that a mod's dish competes with")
    local names, tags = tally(prefabs)
    local best, weights = -math.huge, {}
    for name, recipe in orderedPairs(cooking.recipes[cooker] or {}) do
        local priority = recipe.priority or 0
        if recipe.test(cooker, names, tags) and priority >= best then
            weights, best = priority > best and {} or weights, priority
            weights[name] = recipe.weight or 1
        end
    end
    if next(weights) then
        local dish = weighted_random_choice(weights)
        return dish, cooking.recipes[cooker][dish].cooktime or 1
    end
end

return cooking
