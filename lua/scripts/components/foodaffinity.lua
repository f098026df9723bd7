---Favourite foods, which fill their eater more.
---@class FoodAffinity
local FoodAffinity = Class(function(self, inst)
    self.inst = inst
    self.prefab_affinities, self.tag_affinities, self.foodtype_affinities = {}, {}, {}
end)

for _, kind in ipairs({ "Prefab", "Tag", "Foodtype" }) do
    local field = kind:lower() .. "_affinities"
    FoodAffinity["Add" .. kind .. "Affinity"] = function(self, key, multiplier)
        self[field][key] = multiplier
    end
    FoodAffinity["Remove" .. kind .. "Affinity"] = function(self, key)
        self[field][key] = nil
    end
end

---@return boolean
function FoodAffinity:HasPrefabAffinity(food)
    return self.prefab_affinities[food.prefab] ~= nil
end

---@return number? multiplier The best that applies.
function FoodAffinity:GetAffinity(food)
    local best = math.max(
        self.prefab_affinities[food.prefab] or 0,
        self.foodtype_affinities[food.components.edible.foodtype] or 0
    )
    for tag, multiplier in pairs(self.tag_affinities) do
        best = math.max(best, food:HasTag(tag) and multiplier or 0)
    end
    return best > 0 and best or nil
end

return FoodAffinity
