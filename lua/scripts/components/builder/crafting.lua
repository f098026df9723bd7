-- Paying for a recipe, and making its product.
local Crafting = {}

local function cost(self, ingredient)
    return math.max(1, RoundBiasedUp(ingredient.amount * self.ingredientmod))
end

---@return boolean enough
function Crafting:HasCharacterIngredient(ingredient)
    local parts = self.inst.components
    if ingredient.type == CHARACTER_INGREDIENT.HEALTH then
        return math.ceil(parts.health.currenthealth) > ingredient.amount
    end
    return ingredient.type ~= CHARACTER_INGREDIENT.SANITY or math.ceil(parts.sanity.current) >= ingredient.amount
end

---@param recipe Recipe|string
---@return boolean
function Crafting:HasIngredients(recipe)
    recipe = type(recipe) == "string" and GetValidRecipe(recipe) or recipe
    if type(recipe) ~= "table" or self.freebuildmode then
        return type(recipe) == "table"
    end
    for _, ingredient in ipairs(recipe.ingredients) do
        if not self.inst.components.inventory:Has(ingredient.type, cost(self, ingredient), true) then
            return false
        end
    end
    for _, ingredient in ipairs(recipe.character_ingredients) do
        if not self:HasCharacterIngredient(ingredient) then
            return false
        end
    end
    return true
end

Crafting.CanBuild = Crafting.HasIngredients

---@return table<string, table<EntityScript, integer>> portions For each ingredient, how many from which stack.
function Crafting:GetIngredients(name)
    local portions = {}
    for _, ingredient in ipairs(AllRecipes[name].ingredients) do
        portions[ingredient.type] =
            self.inst.components.inventory:GetCraftingIngredient(ingredient.type, cost(self, ingredient))
    end
    return portions
end

function Crafting:RemoveIngredients(portions, name)
    local inst = self.inst
    if self.freebuildmode then
        return
    end
    for _, stacks in orderedPairs(portions) do
        for item, count in orderedPairs(stacks) do
            local used = item.components.stackable and item.components.stackable:Get(count) or item
            used:Remove()
        end
    end
    for _, ingredient in ipairs(AllRecipes[name].character_ingredients) do
        if ingredient.type == CHARACTER_INGREDIENT.HEALTH then
            inst:PushEvent("consumehealthcost")
            inst.components.health:DoDelta(-ingredient.amount, false, "builder", true, nil, true)
        elseif ingredient.type == CHARACTER_INGREDIENT.MAX_HEALTH then
            inst.components.health:DeltaPenalty(ingredient.amount)
        elseif ingredient.type == CHARACTER_INGREDIENT.SANITY then
            inst.components.sanity:DoDelta(-ingredient.amount)
        end
    end
    inst:PushEvent("consumeingredients", {})
end

local function hand_over(self, product, recipe, skin)
    local inst, inventory = self.inst, self.inst.components.inventory
    inst:PushEvent("builditem", { item = product, recipe = recipe, skin = skin, prototyper = self.current_prototyper })
    local equippable, stack = product.components.equippable, product.components.stackable
    if stack then
        stack:SetStackSize(recipe.numtogive)
    end
    if not (equippable and not inventory:GetEquippedItem(equippable.equipslot) and inventory:Equip(product)) then
        inventory:GiveItem(product)
    end
    for _ = 2, stack and 1 or recipe.numtogive do
        inventory:GiveItem(SpawnPrefab(recipe.product))
    end
end

local function erect(self, product, recipe, skin, pt, rotation)
    product.Transform:SetPosition(pt:Get())
    product.Transform:SetRotation(rotation or 0)
    self.inst:PushEvent("buildstructure", { item = product, recipe = recipe, skin = skin })
    product:PushEvent("onbuilt", { builder = self.inst, pos = pt })
end

---Makes the product at once.
---@return boolean built
---@return string? reason
function Crafting:DoBuild(name, pt, rotation, skin)
    local inst, recipe, prepaid = self.inst, GetValidRecipe(name), self:IsBuildBuffered(name)
    if not (recipe and (prepaid or self:HasIngredients(recipe))) then
        return false
    end
    pt = pt or inst:GetPosition()
    if recipe.canbuild then
        local allowed, reason = recipe.canbuild(recipe, inst, pt, rotation, self.current_prototyper, skin)
        if not allowed then
            return false, reason
        end
    end
    local product = SpawnPrefab(recipe.product, skin, nil, inst.userid)
    if product == nil then
        return false
    elseif not prepaid then
        self:RemoveIngredients(self:GetIngredients(name), name)
    end
    self.buffered_builds[name] = nil
    local deliver = product.components.inventoryitem and hand_over or erect
    deliver(self, product, recipe, skin, pt, rotation)
    product:OnBuilt(inst)
    return true
end

---Starts the BUILD action.
---@return boolean started
function Crafting:MakeRecipe(recipe, pt, rotation, skin, onsuccess)
    local inst = self.inst
    if not (recipe and (self:IsBuildBuffered(recipe.name) or self:HasIngredients(recipe))) then
        return false
    end
    inst:PushEvent("makerecipe", { recipe = recipe })
    pt = pt or inst:GetPosition()
    local action = BufferedAction(inst, nil, ACTIONS.BUILD, nil, pt, recipe.name, recipe.build_distance, nil, rotation)
    action.skin = skin
    if onsuccess then
        action:AddSuccessAction(onsuccess)
    end
    inst.components.locomotor:PushAction(action, true)
    return true
end

local function is_available(self, recipe)
    return recipe ~= nil and (self:KnowsRecipe(recipe) or self:CanPrototype(recipe)) and self:HasIngredients(recipe)
end

local function learn(self, recipe)
    local station = self.current_prototyper and self.current_prototyper.components.prototyper
    if station and not self:KnowsRecipe(recipe) then
        station:Activate(self.inst, recipe)
        self:UnlockRecipe(recipe.name)
    end
end

---Crafts an item as a click in the menu does, learning it if a station is near.
function Crafting:MakeRecipeFromMenu(recipe, skin)
    if not recipe.placer and is_available(self, recipe) then
        self:MakeRecipe(recipe, nil, nil, skin, function()
            learn(self, recipe)
        end)
    end
end

---Pays for a structure, to be placed later.
function Crafting:BufferBuild(name)
    local recipe = GetValidRecipe(name)
    if is_available(self, recipe) and recipe.placer and not self:IsBuildBuffered(name) then
        learn(self, recipe)
        self:RemoveIngredients(self:GetIngredients(name), name)
        self.buffered_builds[name] = true
    end
end

---@return boolean
function Crafting:IsBuildBuffered(name)
    return self.buffered_builds[name] ~= nil
end

---Places a structure that has been paid for.
function Crafting:MakeRecipeAtPoint(recipe, pt, rotation, skin)
    if self:IsBuildBuffered(recipe.name) and TheWorld.Map:CanDeployRecipeAtPoint(pt, recipe, rotation) then
        self:MakeRecipe(recipe, pt, rotation, skin)
    end
end

return Crafting
