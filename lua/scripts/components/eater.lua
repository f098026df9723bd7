local upkeep = require("components/shared/upkeep")

local function diet_name(entry)
    return type(entry) == "table" and entry.name or entry
end

local function advertise_diet(self, diet)
    local tags = {}
    for place, entry in ipairs(diet or {}) do
        tags[place] = diet_name(entry) .. "_eater"
    end
    upkeep.own_tags(self, tags)
end

---Lets an entity eat. A diet is a list of FOODTYPEs and FOODGROUPs.
---@class Eater
---@field custom_stats_mod_fn (fun(inst, health, hunger, sanity, food, feeder): number, number, number)?
local Eater = Class(function(self, inst)
    self.inst = inst
    self.caneat, self.preferseating = { FOODGROUP.OMNI }, { FOODGROUP.OMNI }
    self.healthabsorption, self.hungerabsorption, self.sanityabsorption = 1, 1, 1
    self.strongstomach, self.eatwholestack, self.ignoresspoilage = false, false, false
end, nil, { caneat = advertise_diet })

require("util/setters")(Eater, {
    SetIgnoresSpoilage = "ignoresspoilage",
    SetOnEatFn = "oneatfn",
    SetRefusesSpoiledFood = "nospoiledfood",
})

function Eater:OnRemoveFromEntity()
    advertise_diet(self, nil)
end

---@param caneat table
---@param prefers table? What it eats willingly; the same by default.
function Eater:SetDiet(caneat, prefers)
    self.caneat, self.preferseating = caneat, prefers or caneat
end

for method, foodtype in pairs({ Gears = "GEARS", Horrible = "HORRIBLE", Nitre = "NITRE", Raw = "RAW" }) do
    Eater["SetCanEat" .. method] = function(self)
        self:SetDiet(JoinArrays(self.caneat, { foodtype }), JoinArrays(self.preferseating, { foodtype }))
    end
end

---@param strong boolean Monster meat does no harm.
function Eater:SetStrongStomach(strong)
    self.strongstomach = strong
    self.inst:AddOrRemoveTag("strongstomach", strong)
end

---@param can boolean Raw meat does no harm.
function Eater:SetCanEatRawMeat(can)
    self.eatsrawmeat = can
    self.inst:AddOrRemoveTag("eatsrawmeat", can)
end

---Once given any, the eater prefers only food with one of these tags.
function Eater:SetPrefersEatingTag(tag)
    self.preferseatingtags = JoinArrays(self.preferseatingtags or {}, { tag })
end

function Eater:SetAbsorptionModifiers(health, hunger, sanity)
    self.healthabsorption, self.hungerabsorption, self.sanityabsorption = health, hunger, sanity
end

---@return number? seconds Nil if it has never eaten.
function Eater:TimeSinceLastEating()
    return self.lasteattime and GetTime() - self.lasteattime
end

---@return boolean
function Eater:HasBeen(seconds)
    return (self:TimeSinceLastEating() or math.huge) >= seconds
end

local function edible_tags(diet)
    local tags = {}
    for _, entry in ipairs(diet) do
        for _, foodtype in ipairs(type(entry) == "table" and entry.types or { entry }) do
            tags[#tags + 1] = "edible_" .. foodtype
        end
    end
    return tags
end

---@return string[] tags To search for food by.
function Eater:GetEdibleTags()
    return edible_tags(self.caneat)
end

---@return boolean
function Eater:TestFood(food, diet)
    return food ~= nil and food.components.edible ~= nil and diet[1] ~= nil and food:HasAnyTag(edible_tags(diet))
end

---@return boolean
function Eater:CanEat(food)
    return self:TestFood(food, self.caneat)
end

---@return boolean
function Eater:PrefersToEat(food)
    if self.nospoiledfood and food:HasTag("spoiled") then
        return false
    end
    return (not self.preferseatingtags or food:HasAnyTag(self.preferseatingtags))
        and self:TestFood(food, self.preferseating)
end

---@return boolean suffers Whether the food's harm applies to this eater.
function Eater:DoFoodEffects(food)
    return not (self.strongstomach and food:HasTag("monstermeat") or self.eatsrawmeat and food:HasTag("rawmeat"))
end

---@return boolean
function Eater:IsTryingToFeedMe(other)
    local act = other:GetBufferedAction()
    return act ~= nil and act.target == self.inst and (act.action == ACTIONS.FEED or act.action == ACTIONS.FEEDPLAYER)
end

local function nourish(self, food, feeder, servings)
    local inst, edible, suffers = self.inst, food.components.edible, self:DoFoodEffects(food)
    local function tolerated(value)
        return (value >= 0 or suffers) and value or 0
    end
    local health = tolerated(edible:GetHealth(inst)) * self.healthabsorption
    local hunger = edible:GetHunger(inst) * self.hungerabsorption
    local sanity = tolerated(edible:GetSanity(inst)) * self.sanityabsorption
    if self.custom_stats_mod_fn then
        health, hunger, sanity = self.custom_stats_mod_fn(inst, health, hunger, sanity, food, feeder)
    end
    local parts = inst.components
    if parts.health and health ~= 0 then
        parts.health:DoDelta(health * servings, nil, food.prefab)
    end
    if parts.hunger and hunger ~= 0 then
        parts.hunger:DoDelta(hunger * servings)
    end
    if parts.sanity and sanity ~= 0 then
        parts.sanity:DoDelta(sanity * servings)
    end
end

---Eats one of the food, or all of it if `eatwholestack`.
---@param food EntityScript
---@param feeder EntityScript?
---@return true? eaten
function Eater:Eat(food, feeder)
    if not self:PrefersToEat(food) then
        return nil
    end
    local inst, edible = self.inst, food.components.edible
    feeder = feeder or inst
    nourish(self, food, feeder, self.eatwholestack and edible:GetStackMultiplier() or 1)
    inst:PushEvent("oneat", { food = food, feeder = feeder })
    upkeep.call(self.oneatfn, inst, food, feeder)
    edible:OnEaten(inst)
    if food:IsValid() then
        edible:HandleEatRemove(self.eatwholestack)
    end
    self.lasteattime = GetTime()
    return true
end

function Eater:OnSave()
    return self.lasteattime and { time_since_eat = self:TimeSinceLastEating() }
end

function Eater:OnLoad(data)
    self.lasteattime = data.time_since_eat and GetTime() - data.time_since_eat
end

return Eater
