-- BrainCommon: a follower gathers loose items and brings them to its leader.
require("behaviours/doaction")

local CLAIM_TIME = 5
local PERIOD = 0.25
local ITEM_TAGS, ITEM_OR_PLANT_TAGS = { "_inventoryitem" }, { "_inventoryitem", "pickable" }
-- stylua: ignore
local IGNORED_TAGS = {
    "INLIMBO", "NOCLICK", "irreplaceable", "knockbackdelayinteraction", "event_trigger", "minesprung", "mineactive",
    "catchable", "fire", "light", "spider", "cursed", "paired", "bundle", "heatrock", "deploykititem", "smolder",
}

local pickups = {}

local function leader_of(inst)
    return inst.components.follower and inst.components.follower:GetLeader()
end

local function carried(inst)
    local inventory = inst.components.inventory
    return inventory:GetFirstItemInAnySlot() or inventory:GetActiveItem()
end

-- Followers that share a table of claims leave each other's finds alone for a while.
local function claim(claims, item, leader, worker)
    if claims[item] then
        claims[item].task:Cancel()
    end
    local task = leader:DoTaskInTime(CLAIM_TIME, function()
        claims[item] = nil
    end)
    claims[item] = { worker = worker, task = task }
end

local function gathering_action(item, leader, options)
    local pickable, portable = item.components.pickable, item.components.inventoryitem
    if options.allowpickables and pickable and pickable:CanBePicked() then
        return ACTIONS.PICK
    end
    local bait = item.components.bait
    local loose = portable and portable.canbepickedup and not item.components.container and not (bait and bait.trap)
    return loose and leader.components.inventory:CanAcceptCount(item, 1) > 0 and ACTIONS.PICKUP or nil
end

local function search(inst, leader, options, centre, range, furthest_first)
    local tags = options.allowpickables and ITEM_OR_PLANT_TAGS or ITEM_TAGS
    local items = TheSim:FindEntities(centre.x, 0, centre.z, range, nil, IGNORED_TAGS, tags)
    local held, claims, filter = carried(inst), options.ignorethese, options.custom_pickup_filter
    for step = 1, #items do
        local item = items[furthest_first and #items + 1 - step or step]
        local free = item ~= inst and not (claims and claims[item] and claims[item].worker ~= inst)
        local wanted = free and (not held or held.prefab == item.prefab) and (not filter or filter(inst, item, leader))
        local action = wanted and gathering_action(item, leader, options)
        if action then
            if claims then
                claim(claims, item, leader, inst)
            end
            return BufferedAction(inst, item, action)
        end
    end
end

local function can_receive(leader)
    return leader.components.inventory ~= nil and leader.components.inventory:IsOpenedBy(leader)
end

local function has_room(inst, options)
    local held = carried(inst)
    local stack = held and held.components.stackable
    return not held or (options.wholestacks and stack and not stack:IsFull())
end

local function pick_up(inst, options)
    local leader = leader_of(inst)
    if not (leader and leader.components.trader and can_receive(leader) and has_room(inst, options)) then
        return nil
    end
    local centre = FunctionOrValue(options.positionoverride, inst) or leader:GetPosition()
    return options.range_local and search(inst, leader, options, inst:GetPosition(), options.range_local)
        or search(inst, leader, options, centre, options.range, options.furthestfirst)
end

local function give(inst)
    local leader, item = leader_of(inst), carried(inst)
    if item and leader and can_receive(leader) and leader.components.inventory:CanAcceptCount(item, 1) > 0 then
        return BufferedAction(inst, leader, ACTIONS.GIVEALLTOPLAYER, item)
    end
end

local function drop(inst)
    local leader, item = leader_of(inst), carried(inst)
    if leader and item then
        local action = BufferedAction(inst, leader, ACTIONS.DROP, item)
        action.options.wholestack = true
        return action
    end
end

---@class PickUpParameters
---@field range number how far from the leader to look
---@field range_local? number look this near the follower first
---@field cond? fun(): boolean
---@field give_cond? fun(): boolean
---@field give_range? number deliver only when the leader is this near
---@field furthestfirst? boolean
---@field positionoverride? Vector3|function look around here instead of around the leader
---@field ignorethese? table claims shared between followers
---@field wholestacks? boolean fill a stack before delivering
---@field allowpickables? boolean
---@field custom_pickup_filter? fun(worker: EntityScript, item: EntityScript, leader: EntityScript): boolean

---@param brain Brain
---@param parameters PickUpParameters
---@return BehaviourNode
function pickups.NodeAssistLeaderPickUps(brain, parameters)
    local inst = brain.inst
    local function may_gather()
        return not parameters.cond or parameters.cond()
    end
    local function may_deliver()
        if parameters.give_cond then
            return parameters.give_cond()
        end
        local leader, range = leader_of(inst), parameters.give_range
        return not range or (leader ~= nil and inst:IsNear(leader, range))
    end
    local function gather()
        return pick_up(inst, parameters)
    end

    local deliver = { DoAction(inst, give, "BC GiveAction", true), DoAction(inst, drop, "BC DropAction", true) }
    return PriorityNode({
        WhileNode(may_gather, "BC KeepPickup", DoAction(inst, gather, "BC CustomPickUpAction", true)),
        WhileNode(may_deliver, "BC Should Bring To Leader", PriorityNode(deliver, PERIOD)),
    }, PERIOD)
end

return pickups
