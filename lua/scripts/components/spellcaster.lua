local upkeep = require("components/shared/upkeep")

---A staff. Flags such as `canuseontargets` and `canuseonpoint` say what it may be cast at.
---@class SpellCaster
local SpellCaster = Class(function(self, inst)
    self.inst = inst
end, nil, { quickcast = require("util/settag")("quickcast") })

require("util/setters")(SpellCaster, {
    SetCanCastFn = "can_cast_fn",
    SetOnSpellCastFn = "onspellcast",
    SetSpellFn = "spell",
    SetSpellType = "spelltype",
})

local function suits(self, doer, target)
    local parts = target.components
    local kinds = {
        canonlyuseonrecipes = AllRecipes[target.prefab or false] ~= nil,
        canonlyuseonlocomotors = parts.locomotor ~= nil,
        canonlyuseonlocomotorspvp = parts.locomotor ~= nil
            and (target == doer or not target:HasTag("player") or TheNet:GetPVPEnabled()),
        canonlyuseonworkable = parts.workable ~= nil and parts.workable:CanBeWorked(),
        canonlyuseoncombat = doer.components.combat ~= nil and doer.components.combat:CanTarget(target),
    }
    local restricted = false
    for flag, matches in pairs(kinds) do
        if self[flag] and matches then
            return true
        end
        restricted = restricted or self[flag]
    end
    return not restricted
end

---@return boolean
function SpellCaster:CanCast(doer, target, pos)
    if self.spell == nil or (self.can_cast_fn and not self.can_cast_fn(doer, target, pos, self.inst)) then
        return false
    elseif target then
        local present = not target:IsInLimbo() and (self.canuseondead or not upkeep.is_dead(target))
        return self.canuseontargets == true and present and suits(self, doer, target)
    elseif pos then
        return self[TheWorld.Map:IsPassableAtPoint(pos:Get()) and "canuseonpoint" or "canuseonpoint_water"] == true
    end
    return self.canusefrominventory == true
end

function SpellCaster:CastSpell(target, pos, doer)
    upkeep.call(self.spell, self.inst, target, pos, doer)
    upkeep.call(self.onspellcast, self.inst, target, pos, doer)
end

return SpellCaster
