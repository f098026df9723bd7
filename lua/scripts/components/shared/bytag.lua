---Makes the class of a set of damage multipliers, each of which applies to entities with a tag.
---@param noun "Bonus"|"Resist"
---@return table class
return function(noun)
    local ByTag = Class(function(self, inst)
        self.inst, self.tags = inst, {}
    end)

    ByTag["Add" .. noun] = function(self, tag, source, multiplier, key)
        self.tags[tag] = self.tags[tag] or SourceModifierList(self.inst)
        self.tags[tag]:SetModifier(source, multiplier, key)
    end
    ByTag["Remove" .. noun] = function(self, tag, source, key)
        if self.tags[tag] then
            self.tags[tag]:RemoveModifier(source, key)
        end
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
