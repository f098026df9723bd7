-- Adds one branch to the pig's brain. The place for it is found by label, since an index would change with the next
-- update of the game, or with another mod's patch.
local require = GLOBAL.require
require("behaviours/leash")
require("behaviours/standstill")

local BEAT = GetModConfigData("beat")
local POST_DIST = BEAT - 1

---A WhileNode is a parallel node: first a condition that carries the label, then the node that it guards.
---@return table? guarded
local function find_guarded(node, label)
    local children = node.children or {}
    if children[2] and children[1].name == label then
        return children[2]
    end
    for _, child in ipairs(children) do
        local found = find_guarded(child, label)
        if found then
            return found
        end
    end
end

---@return integer? # which of the node's children has the label somewhere in it
local function place_of(node, label)
    for place, child in ipairs(node.children) do
        if find_guarded(child, label) then
            return place
        end
    end
end

local function post_of(inst)
    local seeker = inst.components.homeseeker
    return seeker and seeker:HasHome() and seeker:GetHomePos() or nil
end

local function is_on_duty(inst)
    local hat = inst.components.inventory:GetEquippedItem(GLOBAL.EQUIPSLOTS.HEAD)
    return hat ~= nil
        and hat.components.armor ~= nil
        and post_of(inst) ~= nil
        and not inst.components.follower:GetLeader()
end

local function watch(inst)
    local stand_guard = GLOBAL.PriorityNode({ GLOBAL.Leash(inst, post_of, BEAT, POST_DIST), GLOBAL.StandStill(inst) })
    return GLOBAL.WhileNode(function()
        return is_on_duty(inst)
    end, "Night Watch", stand_guard)
end

AddBrainPostInit("pigbrain", function(brain)
    local night = find_guarded(brain.bt.root, "IsNight")
    local bedtime = night and place_of(night, "Cave nightness")
    if not night or not bedtime then
        return print("Night Watch: this pig's brain has no bedtime to put off, so it is left as it is")
    end
    local branch = watch(brain.inst)
    branch.parent = night
    table.insert(night.children, bedtime, branch)
end)
