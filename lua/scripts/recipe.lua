-- Crafting recipes. Making one enters it in `AllRecipes`, in place of any earlier one of its name.
local TechTree = require("techtree")

local DEFAULT_SPACING = 3.2
local POSITIONAL_OPTIONS = {
    "min_spacing",
    "nounlock",
    "numtogive",
    "builder_tag",
    "atlas",
    "image",
    "testfn",
    "product",
    "build_mode",
    "build_distance",
}

---@type table<string, Recipe>
AllRecipes = {}
local made = 0

---@return boolean
function IsCharacterIngredient(kind)
    return table.contains(CHARACTER_INGREDIENT, kind)
end

---@return boolean
function IsTechIngredient(kind)
    return table.contains(TECH_INGREDIENT, kind)
end

---@class Ingredient
---@overload fun(type: string, amount: number, atlas?: string, deconstruct?: boolean, image?: string): Ingredient
Ingredient = Class(function(self, kind, amount, atlas, deconstruct, image)
    local is_stat = kind == CHARACTER_INGREDIENT.HEALTH or kind == CHARACTER_INGREDIENT.SANITY
    if is_stat and amount % CHARACTER_INGREDIENT_SEG ~= 0 then
        error(("Character ingredients must be multiples of %d"):format(CHARACTER_INGREDIENT_SEG), 3)
    end
    self.type, self.amount, self.deconstruct, self.image = kind, amount, deconstruct, image
    self.atlas = atlas and resolvefilepath(atlas)
end)

---@return string
function Ingredient:GetImage()
    return self.image or self.type .. ".tex"
end

---@return string
function Ingredient:GetAtlas()
    return self.atlas or GetInventoryItemAtlas(self:GetImage())
end

local function sort_ingredients(recipe, ingredients)
    recipe.ingredients, recipe.character_ingredients, recipe.tech_ingredients = {}, {}, {}
    for _, ingredient in orderedPairs(ingredients) do
        local list = IsCharacterIngredient(ingredient.type) and recipe.character_ingredients
            or IsTechIngredient(ingredient.type) and recipe.tech_ingredients
            or recipe.ingredients
        list[#list + 1] = ingredient
    end
end

---As in the game, a hook on one name reaches only a recipe that was made before it.
local function run_hooks(recipe)
    for _, hook in ipairs(ModManager:GetPostInitFns("RecipePostInitAny")) do
        hook(recipe)
    end
end

---@class Recipe
---@field ingredients Ingredient[]
---@field level table<string, integer>
---@overload fun(name: string, ingredients: Ingredient[], tab: any, level: table, placer?: string|table, ...): Recipe
Recipe = Class(function(self, name, ingredients, tab, level, placer, ...)
    shallowcopy(type(placer) == "table" and placer or { placer = placer }, self)
    for position, option in ipairs(POSITIONAL_OPTIONS) do
        self[option] = select(position, ...) or self[option]
    end
    made = made + 1
    self.name, self.tab, self.level, self.sortkey, self.rpc_id = name, tab, TechTree.Create(level), made, made
    self.product, self.numtogive, self.nounlock = self.product or name, self.numtogive or 1, self.nounlock or false
    self.imagefn = type(self.image) == "function" and self.image or nil
    self.image = not self.imagefn and self.image or self.product .. ".tex"
    self.atlas = self.atlas and resolvefilepath(self.atlas)
    self.min_spacing = self.min_spacing or DEFAULT_SPACING
    self.build_mode, self.build_distance = self.build_mode or BUILDMODE.LAND, self.build_distance or 1
    self.is_deconstruction_recipe = self.is_deconstruction_recipe or false
    sort_ingredients(self, ingredients)
    AllRecipes[name] = self
    run_hooks(self)
end)

Recipe.GetAtlas, Recipe.GetImage = Ingredient.GetAtlas, Ingredient.GetImage

function Recipe:SetModRPCID()
    self.rpc_id = smallhash(self.name)
end

---@overload fun(name: string, ingredients: Ingredient[], level: table, options?: table): Recipe
Recipe2 = Class(Recipe, function(self, name, ingredients, level, options)
    Recipe._ctor(self, name, ingredients, nil, level, options)
end)

---Says what a thing breaks into, and cannot be crafted.
---@overload fun(name: string, ingredients: Ingredient[], options?: table): Recipe
DeconstructRecipe = Class(Recipe, function(self, name, ingredients, options)
    options = MergeMaps(options or {}, { nounlock = true, is_deconstruction_recipe = true })
    Recipe._ctor(self, name, ingredients, nil, TECH.NONE, options)
end)

---@return Recipe? recipe If it can be crafted.
function GetValidRecipe(name)
    local recipe = AllRecipes[name or false]
    local in_season = recipe
        and (not recipe.require_special_event or IsSpecialEventActive(recipe.require_special_event))
    return in_season and not recipe.is_deconstruction_recipe and recipe or nil
end

---@return boolean
function IsRecipeValid(name)
    return GetValidRecipe(name) ~= nil
end

function RemoveAllRecipes()
    cleartable(AllRecipes)
end

---@param needed table<string, integer>
---@param known table<string, integer>
---@return boolean
function CanPrototypeRecipe(needed, known)
    for branch, level in pairs(needed) do
        if known[branch] and known[branch] < level then
            return false
        end
    end
    return true
end
