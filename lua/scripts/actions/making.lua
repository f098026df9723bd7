-- Crafting, placing and mending.
local helpers = require("actions/helpers")
local part = helpers.part

local function build(act)
    local builder = part(act.doer, "builder")
    if builder then
        return builder:DoBuild(act.recipe, act:GetActionPoint(), act.rotation, act.skin)
    end
end

local function deploy(act)
    local deployable, pt = part(act.invobject, "deployable"), act:GetActionPoint()
    if not (deployable and pt and deployable:CanDeploy(pt, nil, act.doer, act.rotation)) then
        return false
    end
    return helpers.spend_one(act, function(item)
        return item.components.deployable:Deploy(pt, act.doer, act.rotation)
    end)
end

local function repair(act)
    local repairable = part(act.target, "repairable")
    if repairable and part(act.invobject, "repairer") then
        return repairable:Repair(act.doer, act.invobject)
    end
end

local function fertilize(act)
    local pickable, fertilizer = part(act.target, "pickable"), part(act.invobject, "fertilizer")
    if not (pickable and fertilizer and pickable:CanBeFertilized()) then
        return false
    end
    pickable:Fertilize(act.invobject, act.doer)
    fertilizer:OnApplied(act.doer, act.target)
    return true
end

return {
    BUILD = { fn = build, mount_valid = true },
    DEPLOY = { fn = deploy, distance = 1.1, mount_valid = true },
    REPAIR = { fn = repair, mount_valid = true, encumbered_valid = true },
    FERTILIZE = { fn = fertilize, priority = 1, mount_valid = true },
}
