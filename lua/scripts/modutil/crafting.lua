-- A mod's recipes, for crafting and for cooking.

local function add_to_filter(name, filter_name)
    local filter = CRAFTING_FILTERS[filter_name]
    if filter and not filter.default_sort_values[name] then
        table.insert(filter.recipes, name)
        filter.default_sort_values[name] = #filter.recipes
    end
end

local function remove_from_filter(name, filter_name)
    local filter = CRAFTING_FILTERS[filter_name]
    if filter and filter.default_sort_values[name] then
        RemoveByValue(filter.recipes, name)
        filter.default_sort_values = table.invert(filter.recipes)
    end
end

local function add_filter(filter, place)
    if not filter.name or not filter.atlas then
        return moderror("a recipe filter needs a name and an atlas")
    end
    filter.name, filter.recipes = filter.name:upper(), filter.recipes or {}
    filter.default_sort_values = table.invert(filter.recipes)
    table.insert(CRAFTING_FILTER_DEFS, place or #CRAFTING_FILTER_DEFS + 1, filter)
    CRAFTING_FILTERS[filter.name] = filter
end

local function publish(recipe, own_filter, filters)
    recipe:SetModRPCID()
    add_to_filter(recipe.name, own_filter)
    for _, filter in ipairs(filters or {}) do
        add_to_filter(recipe.name, filter)
    end
    return recipe
end

local FUNCTIONS = {
    AddRecipeToFilter = add_to_filter,
    RemoveRecipeFromFilter = remove_from_filter,
    AddRecipeFilter = add_filter,
}

function FUNCTIONS.AddRecipe2(name, ingredients, tech, config, filters)
    local recipe = Recipe2(name, ingredients, tech, config)
    return publish(recipe, recipe.nounlock and "CRAFTING_STATION" or "MODS", filters)
end

function FUNCTIONS.AddCharacterRecipe(name, ingredients, tech, config, filters)
    local recipe = Recipe2(name, ingredients, tech, config)
    return publish(recipe, (recipe.builder_tag or recipe.builder_skill) and "CHARACTER" or "MODS", filters)
end

function FUNCTIONS.AddDeconstructRecipe(name, ingredients)
    return publish(DeconstructRecipe(name, ingredients))
end

function FUNCTIONS.AddRecipe(...)
    local recipe = Recipe(...)
    return publish(recipe, recipe.builder_tag and "CHARACTER" or recipe.nounlock and "CRAFTING_STATION" or "MODS")
end

FUNCTIONS.Recipe = FUNCTIONS.AddRecipe

function FUNCTIONS.AddRecipeTab(name, sort, atlas, icon, owner_tag, crafting_station)
    CUSTOM_RECIPETABS[name] = {
        str = name,
        sort = sort,
        icon_atlas = atlas,
        icon = icon,
        owner_tag = owner_tag,
        crafting_station = crafting_station,
    }
    STRINGS.TABS[name] = name
    return CUSTOM_RECIPETABS[name]
end

function FUNCTIONS.AddPrototyperDef(prefab, definition)
    PROTOTYPER_DEFS[prefab] = definition
end

function FUNCTIONS.AddIngredientValues(...)
    AddIngredientValues(...)
end

return function(env)
    shallowcopy(FUNCTIONS, env)
    env.Ingredient, env.cookerrecipes = Ingredient, {}

    function env.AddCookerRecipe(cooker, recipe)
        AddCookerRecipe(cooker, recipe, true)
        env.cookerrecipes[cooker] = env.cookerrecipes[cooker] or {}
        table.insert(env.cookerrecipes[cooker], recipe.name)
    end

    -- A hook also runs at once on the recipes that already exist.
    local hook_one, hook_any = env.AddRecipePostInit, env.AddRecipePostInitAny
    function env.AddRecipePostInit(name, fn)
        hook_one(name, fn)
        if rawget(AllRecipes, name) then
            fn(AllRecipes[name])
        end
    end

    function env.AddRecipePostInitAny(fn)
        hook_any(fn)
        for _, recipe in orderedPairs(AllRecipes) do
            fn(recipe)
        end
    end
end
