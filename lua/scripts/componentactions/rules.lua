-- Conditions that several collectors share.
local rules = {}

local TOOL_ACTIONS = { "CHOP", "MINE", "DIG", "HAMMER", "NET" }

---Appends the action named `id` if the condition holds.
---@param actions Action[]
---@param id string
---@param condition any
function rules.offer(actions, id, condition)
    if condition then
        table.insert(actions, ACTIONS[id])
    end
end

---@return boolean
function rules.can_eat(eater, food)
    return eater.components.eater ~= nil and eater.components.eater:CanEat(food)
end

---@return boolean
function rules.can_attack(doer, target)
    return doer.components.combat ~= nil and doer.components.combat:CanTarget(target)
end

---The collector of a tool, held or worn.
function rules.tool(inst, _, target, actions, right)
    for _, id in ipairs(TOOL_ACTIONS) do
        rules.offer(actions, id, inst:HasTag(id .. "_tool") and target:IsActionValid(ACTIONS[id], right))
    end
end

---@return boolean
function rules.can_light(target)
    return target:HasTag("canlight") and not target:HasAnyTag("fueldepleted", "INLIMBO", "fire", "burnt")
end

---@return boolean
function rules.can_switch(machine)
    return machine.components.machine:CanInteract() and not machine:HasTag("cooldown")
end

return rules
