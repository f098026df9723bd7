local TechTree = require("techtree")

---Knows recipes, and crafts them from what its entity carries.
---@class Builder
---@field recipes string[] Those that it has learned.
---@field accessible_tech_trees table<string, integer> As of the last `EvaluateTechTrees`.
local Builder = Class(function(self, inst)
    self.inst = inst
    self.recipes, self.buffered_builds = {}, {}
    self.accessible_tech_trees = TechTree.Create()
    self.ingredientmod, self.freebuildmode = 1, false
    for _, branch in ipairs(TechTree.BONUS_TECH) do
        self[branch:lower() .. "_bonus"] = 0
    end
end)

require("util/include")(Builder, "components/builder/crafting")

local function resolve(recipe)
    return type(recipe) == "string" and GetValidRecipe(recipe) or type(recipe) == "table" and recipe or nil
end

---@return table<string, integer> levels What the builder knows with no machine near.
function Builder:GetTechBonuses()
    local levels = TechTree.Create()
    for _, branch in ipairs(TechTree.BONUS_TECH) do
        levels[branch] = self[branch:lower() .. "_bonus"]
    end
    return levels
end

---Finds the nearest crafting station, and adds its levels to the builder's own.
function Builder:EvaluateTechTrees()
    local inst, levels = self.inst, self:GetTechBonuses()
    local station = FindEntity(inst, TUNING.RESEARCH_MACHINE_DIST, function(candidate)
        return candidate.components.prototyper:CanUsePrototyper(inst)
    end, { "prototyper" }, { "INLIMBO", "fire" })
    for branch, level in pairs(station and station.components.prototyper:GetTechTrees() or {}) do
        levels[branch] = (levels[branch] or 0) + level
    end
    local previous = self.current_prototyper
    self.current_prototyper, self.accessible_tech_trees = station, levels
    if station ~= previous then
        if previous and previous:IsValid() and previous.components.prototyper then
            previous.components.prototyper:TurnOff(inst)
        end
        if station then
            station.components.prototyper:TurnOn(inst)
        end
        inst:PushEvent("techtreechange", { level = levels })
    end
end

local function reaches(levels, needed)
    for branch, level in pairs(needed) do
        if level > (levels[branch] or 0) then
            return false
        end
    end
    return true
end

---@param name string
---@return boolean allowed The recipe is not some other character's.
function Builder:CanLearn(name)
    local recipe = resolve(name)
    return recipe ~= nil and (recipe.builder_tag == nil or self.inst:HasTag(recipe.builder_tag))
end

---@param recipe Recipe|string
---@return boolean known It needs no station.
function Builder:KnowsRecipe(recipe)
    recipe = resolve(recipe)
    if recipe == nil or self.freebuildmode then
        return recipe ~= nil
    end
    return self:CanLearn(recipe)
        and (table.contains(self.recipes, recipe.name) or reaches(self:GetTechBonuses(), recipe.level))
end

---@param recipe Recipe
---@return boolean possible It can be made at the station nearby.
function Builder:CanPrototype(recipe)
    self:EvaluateTechTrees()
    return self:CanLearn(recipe) and reaches(self.accessible_tech_trees, recipe.level)
end

---@param name string
function Builder:AddRecipe(name)
    if not table.contains(self.recipes, name) then
        table.insert(self.recipes, name)
    end
end

---@param name string
function Builder:RemoveRecipe(name)
    table.removearrayvalue(self.recipes, name)
end

---Learns a recipe, which is good for the mind.
---@param name string
---@param nosanity boolean?
function Builder:UnlockRecipe(name, nosanity)
    local recipe, sanity = resolve(name), not nosanity and self.inst.components.sanity
    if recipe and not recipe.nounlock then
        if sanity then
            sanity:DoDelta(TUNING.SANITY_MED)
        end
        self:AddRecipe(name)
        self.inst:PushEvent("unlockrecipe", { recipe = name })
    end
end

---Switches free crafting on or off.
function Builder:GiveAllRecipes()
    self.freebuildmode = not self.freebuildmode
    self.inst:PushEvent("unlockrecipe")
end

function Builder:OnSave()
    return { recipes = self.recipes, buffered_builds = self.buffered_builds }
end

function Builder:OnLoad(data)
    self.buffered_builds = data.buffered_builds or {}
    for _, name in ipairs(data.recipes or {}) do
        self:AddRecipe(name)
    end
end

return Builder
