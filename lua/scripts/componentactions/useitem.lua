local rules = require("componentactions/rules")
local offer = rules.offer

return {
    cookable = function(_, _, target, actions)
        offer(actions, "COOK", target:HasTag("cooker") and not target:HasTag("fueldepleted"))
    end,
    edible = function(inst, _, target, actions, right)
        if right and rules.can_eat(target, inst) then
            offer(actions, "FEEDPLAYER", target:HasTag("player"))
            offer(actions, "FEED", target:HasTag("small_livestock"))
        end
    end,
    fuel = function(inst, _, target, actions)
        local fueled = target.components.fueled
        offer(actions, "ADDFUEL", fueled and fueled:CanAcceptFuelItem(inst))
    end,
    healer = function(_, _, target, actions)
        offer(actions, "HEAL", target.components.health and target.components.health.canheal)
    end,
    inventoryitem = function(_, _, target, actions)
        if target.components.container then
            offer(actions, "STORE", target.components.container.canbeopened)
        elseif target:HasTag("player") then
            offer(actions, "GIVEALLTOPLAYER", target:HasTag("trader"))
        else
            offer(actions, "GIVE", target:HasTag("alltrader"))
        end
    end,
    lighter = function(_, _, target, actions)
        offer(actions, "LIGHT", rules.can_light(target))
    end,
    sewing = function(_, _, target, actions)
        offer(actions, "SEW", target:HasTag("needssewing"))
    end,
    stackable = function(inst, _, target, actions)
        local stack = inst.prefab == target.prefab and target.components.stackable
        offer(actions, "COMBINESTACK", stack and not stack:IsFull() and not target:IsInLimbo())
    end,
    tool = rules.tool,
    tradable = function(_, _, target, actions)
        offer(actions, "GIVE", target:HasTag("trader") and not target:HasTag("player"))
    end,
    upgrader = function(inst, doer, target, actions)
        local upgrader = inst.components.upgrader
        local is_open = target:HasTag(upgrader.upgradetype .. "_upgradeable")
        offer(actions, "UPGRADE", is_open and upgrader:CanUpgrade(target, doer))
    end,
    weapon = function(_, doer, target, actions, right)
        offer(actions, "ATTACK", not right and rules.can_attack(doer, target))
    end,
}
