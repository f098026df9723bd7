local upkeep = require("components/shared/upkeep")

local function advertise(self)
    local tags = {}
    tags[#tags + 1] = self.foodtype and "edible_" .. self.foodtype
    tags[#tags + 1] = self.secondaryfoodtype and "edible_" .. self.secondaryfoodtype
    tags[#tags + 1] = math.min(self.healthvalue or 0, self.sanityvalue or 0) < 0 and "badfood" or nil
    upkeep.own_tags(self, tags)
end

---Food, and what it is worth as it goes stale.
---@class Edible
local Edible = Class(function(self, inst)
    self.inst = inst
    self.healthvalue, self.hungervalue, self.sanityvalue = 10, 10, 0
    self.foodtype, self.degrades_with_spoilage = FOODTYPE.GENERIC, true
    self.stale_health, self.spoiled_health = TUNING.STALE_FOOD_HEALTH, TUNING.SPOILED_FOOD_HEALTH
    self.stale_hunger, self.spoiled_hunger = TUNING.STALE_FOOD_HUNGER, TUNING.SPOILED_FOOD_HUNGER
    self.temperaturedelta, self.temperatureduration = 0, 0
end, nil, { foodtype = advertise, secondaryfoodtype = advertise, healthvalue = advertise, sanityvalue = advertise })

require("util/setters")(Edible, {
    SetGetHealthFn = "gethealthfn",
    SetGetSanityFn = "getsanityfn",
    SetHandleRemoveFn = "handleremovefn",
    SetOnEatenFn = "oneaten",
})

function Edible:OnRemoveFromEntity()
    upkeep.own_tags(self, {})
end

---@return "stale"|"spoiled"|nil # How the food strikes this eater. Spoiling never lessens harm.
local function staleness(self, eater, value)
    local perishable, stomach = self.inst.components.perishable, eater and eater.components.eater
    if perishable and self.degrades_with_spoilage and value >= 0 and not (stomach and stomach.ignoresspoilage) then
        return perishable:IsSpoiled() and "spoiled" or perishable:IsStale() and "stale" or nil
    end
end

local function worth(self, eater, value, stat)
    local stage = staleness(self, eater, value)
    local field, stomach = stage and stage .. "_" .. stat, eater and eater.components.eater
    return field and value * (stomach and stomach[field] or self[field]) or value
end

---@param eater EntityScript?
---@return number
function Edible:GetHealth(eater)
    return worth(self, eater, upkeep.call(self.gethealthfn, self.inst, eater) or self.healthvalue, "health")
end

---@param eater EntityScript?
---@return number
function Edible:GetHunger(eater)
    local affinity = eater and eater.components.foodaffinity
    return worth(self, eater, self.hungervalue, "hunger") * (affinity and affinity:GetAffinity(self.inst) or 1)
end

---@param eater EntityScript?
---@return number
function Edible:GetSanity(eater)
    local value = upkeep.call(self.getsanityfn, self.inst, eater) or self.sanityvalue
    local stage = staleness(self, eater, value)
    return stage == "spoiled" and -TUNING.SANITY_SMALL or stage == "stale" and 0 or value
end

---@return integer
function Edible:GetStackMultiplier()
    return require("components/shared/slots").size_of(self.inst)
end

---@param eater EntityScript
function Edible:OnEaten(eater)
    upkeep.call(self.oneaten, self.inst, eater)
    if self.temperaturedelta ~= 0 and self.temperatureduration ~= 0 and eater.components.temperature then
        eater.components.temperature:SetTemperatureInBelly(self.temperaturedelta, self.temperatureduration)
    end
    self.inst:PushEvent("oneaten", { eater = eater })
end

---@param wholestack boolean?
function Edible:HandleEatRemove(wholestack)
    if self.handleremovefn then
        self.handleremovefn(self.inst, wholestack)
    elseif wholestack then
        self.inst:Remove()
    else
        upkeep.use_one(self.inst)
    end
end

---@return string
function Edible:GetDebugString()
    return ("%s: health %g, hunger %g, sanity %g"):format(
        self.foodtype,
        self.healthvalue,
        self.hungervalue,
        self.sanityvalue
    )
end

return Edible
