local call = require("components/shared/upkeep").call

---An item with a choice of spells. There is no wheel to choose from here: call `SelectSpell`.
---@class SpellBook
---@field items { onselect: fun(inst: EntityScript)? }[]?
local SpellBook = Class(function(self, inst)
    self.inst = inst
end)

require("util/setters")(SpellBook, {
    SetBgData = "bgdata",
    SetCanUseFn = "canusefn",
    SetFocusRadius = "focus_radius",
    SetItems = "items",
    SetOnCloseFn = "onclosefn",
    SetOnOpenFn = "onopenfn",
    SetRadius = "radius",
    SetRequiredTag = "tag",
    SetShouldOpenFn = "shouldopenfn",
    SetSpellAction = "spellaction",
    SetSpellFn = "spellfn",
    SetSpellName = "spellname",
})

for noun, field in pairs({ SelectedSpell = "spell_id", SpellAction = "spellaction", SpellName = "spellname" }) do
    SpellBook["Get" .. noun] = function(self)
        return self[field]
    end
end

---@return boolean
function SpellBook:CanBeUsedBy(user)
    local is_allowed = (not self.tag or user:HasTag(self.tag)) and (not self.canusefn or self.canusefn(self.inst, user))
    return is_allowed and self.items ~= nil and self.items[1] ~= nil
end

---@param id integer A place in `items`.
---@return boolean selected
function SpellBook:SelectSpell(id)
    local spell = self.items[id]
    if spell then
        self.spell_id = id
        call(spell.onselect, self.inst)
    end
    return spell ~= nil
end

---@return boolean
function SpellBook:HasSpellFn()
    return self.spellfn ~= nil
end

---@return boolean? success
---@return string? reason
function SpellBook:CastSpell(user)
    if not self.spellfn then
        return false
    end
    return self.spellfn(self.inst, user)
end

return SpellBook
