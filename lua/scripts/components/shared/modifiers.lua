-- A table of SourceModifierLists, each made when its first modifier arrives.
local modifiers = {}

---@param lists table<any, SourceModifierList>
---@param inst EntityScript
---@param name any Which list.
---@param value number? Nil takes the source's modifier away.
function modifiers.set(lists, inst, name, source, value, key)
    local list = lists[name] or SourceModifierList(inst)
    if value then
        list:SetModifier(source, value, key)
    else
        list:RemoveModifier(source, key)
    end
    lists[name] = list:HasAnyModifiers() and list or nil
end

return modifiers
