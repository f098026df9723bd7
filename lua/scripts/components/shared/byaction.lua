local modifiers = require("components/shared/modifiers")

---Makes the class of a set of multipliers, each of which applies to one action.
---@return table class
return function()
    local ByAction = Class(function(self, inst)
        self.inst, self.actions = inst, {}
    end)

    ---@param multiplier number? Nil takes the source's away.
    function ByAction:AddMultiplier(action, multiplier, source)
        modifiers.set(self.actions, self.inst, action, source, multiplier)
    end

    function ByAction:RemoveMultiplier(action, source)
        self:AddMultiplier(action, nil, source)
    end

    ---@return number
    function ByAction:GetMultiplier(action)
        local list = self.actions[action]
        return list and list:Get() or 1
    end

    return ByAction
end
