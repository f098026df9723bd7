-- What the planar and damage-type components, on a fighter and on its gear, do to a blow.
local modifiers = {}

local function ask(inst, component, method, otherwise, ...)
    local part = inst and inst.components[component]
    return part and part[method](part, ...) or otherwise
end

---@return number multiplier
---@return { planar: number }? special
function modifiers.dealt(attacker, target, weapon)
    local multiplier = ask(attacker, "damagetypebonus", "GetBonus", 1, target)
        * ask(weapon, "damagetypebonus", "GetBonus", 1, target)
    local planar = ask(attacker, "planardamage", "GetDamage", 0) + ask(weapon, "planardamage", "GetDamage", 0)
    return multiplier, planar > 0 and { planar = planar * multiplier } or nil
end

---@param special { planar: number }?
---@return number multiplier
---@return number planar What is left of it.
function modifiers.taken(victim, attacker, weapon, special)
    local multiplier, defense = 1, 0
    local function count(guard)
        multiplier = multiplier * ask(guard, "damagetyperesist", "GetResist", 1, attacker, weapon)
        defense = defense + ask(guard, "planardefense", "GetDefense", 0)
    end
    count(victim)
    if victim.components.inventory then
        victim.components.inventory:ForEachEquipment(count)
    end
    return multiplier, math.max(0, (special and special.planar or 0) * multiplier - defense)
end

return modifiers
