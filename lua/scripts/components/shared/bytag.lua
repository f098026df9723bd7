local modifiers = require("components/shared/modifiers")

---Makes the class of a set of damage multipliers, each of which applies to entities with a tag.
---@param noun "Bonus"|"Resist"
---@return table class
return function(noun)
    local ByTag = Class(function(self, inst)
        self.inst, self.tags = inst, {}
    end)

    ByTag["Add" .. noun] = function(self, tag, source, multiplier, key)
        modifiers.set(self.tags, self.inst, tag, source, multiplier, key)
    end
    ByTag["Remove" .. noun] = function(self, tag, source, key)
        modifiers.set(self.tags, self.inst, tag, source, nil, key)
    end
    ByTag["Get" .. noun] = function(self, other, weapon)
        local product = 1
        for tag, multipliers in orderedPairs(self.tags) do
            if other and other:HasTag(tag) or weapon and weapon:HasTag(tag) then
                product = product * multipliers:Get()
            end
        end
        return product
    end
    return ByTag
end
