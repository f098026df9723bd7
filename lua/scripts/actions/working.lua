-- Gathering, by hand and with tools.
local helpers = require("actions/helpers")
local part = helpers.part

local function is_workable(act)
    local workable = part(act.target, "workable")
    return workable ~= nil and workable:CanBeWorked() and workable:GetWorkAction() == act.action
end

local function work(act)
    if is_workable(act) then
        local source = part(act.invobject, "tool") or part(act.doer, "worker")
        local multiplier = part(act.doer, "workmultiplier")
        local amount = source and source:GetEffectiveness(act.action) or 1
        act.target.components.workable:WorkedBy(
            act.doer,
            amount * (multiplier and multiplier:GetMultiplier(act.action) or 1)
        )
    end
    return true
end

local function net(act)
    local health = part(act.target, "health")
    if is_workable(act) and not (health and health:IsDead()) then
        act.target.components.workable:WorkedBy(act.doer)
    end
    return true
end

local function is_pickable(act)
    local pickable = part(act.target, "pickable")
    return pickable ~= nil and pickable:CanBePicked()
end

local function pick(act)
    act.target.components.pickable:Pick(act.doer)
    return true
end

local HARVESTED_COMPONENTS = { "crop", "harvestable", "stewer", "dryer" }

local function harvest(act)
    for _, name in ipairs(HARVESTED_COMPONENTS) do
        local source = part(act.target, name)
        if source then
            return source:Harvest(act.doer)
        end
    end
    return false
end

local function check_trap(act)
    local trap = part(act.target, "trap")
    if trap then
        trap:Harvest(act.doer)
    end
    return trap ~= nil
end

return {
    CHOP = { fn = work, validfn = is_workable, distance = 1.75 },
    MINE = { fn = work, validfn = is_workable },
    DIG = { fn = work, validfn = is_workable, rmb = true },
    HAMMER = { fn = work, validfn = is_workable, priority = 3 },
    NET = { fn = net, priority = 3, canforce = true, rangecheckfn = helpers.within(4) },
    PICK = { fn = pick, validfn = is_pickable, canforce = true, rangecheckfn = helpers.within(4), mount_valid = true },
    HARVEST = { fn = harvest },
    CHECKTRAP = { fn = check_trap, priority = 2, mount_valid = true },
}
