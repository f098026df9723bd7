-- ControlMinions: has a spawner's minions harvest, pick and pick up whatever lies within their reach.
--   FAILED   there are no minions, or nothing is in the area that they cover
--   SUCCESS  every minion near something has been set to work on it
local MINION_REACH = 3.5
local OVERREACH = 1.1
local SETTLING_TIME = 1

local ACT_TAGS = { "_inventoryitem", "pickable", "donecooking", "readyforharvest", "dried" }
-- stylua: ignore
local NO_TAGS = {
    "FX", "NOCLICK", "DECOR", "INLIMBO", "irreplaceable", "heavy", "lureplant", "eyeplant", "eyeplant_immune",
    "notarget", "noattack", "flight", "invisible", "catchable", "fire",
}

---@class ControlMinions: BehaviourNode
ControlMinions = Class(BehaviourNode, function(self, inst)
    BehaviourNode._ctor(self, "ControlMinions")
    self.inst, self.ms, self.minionrange = inst, inst.components.minionspawner, MINION_REACH
end)

---@param item EntityScript
---@param minions table<any, EntityScript>
---@return EntityScript? # the nearest within `minionrange`, and of equals the oldest
function ControlMinions:GetClosestMinion(item, minions)
    local best, best_sq = nil, self.minionrange ^ 2
    for _, minion in pairs(minions) do
        if minion ~= item and minion:IsValid() then
            local gap_sq = minion:GetDistanceSqToInst(item)
            if gap_sq < best_sq or (best and gap_sq == best_sq and minion.GUID < best.GUID) then
                best, best_sq = minion, gap_sq
            end
        end
    end
    return best
end

local function action_for(item)
    local has = item.components
    if
        (has.crop and has.crop:IsReadyForHarvest())
        or (has.stewer and has.stewer:IsDone())
        or (has.dryer and has.dryer:IsDone())
    then
        return ACTIONS.HARVEST
    elseif has.pickable and has.pickable:CanBePicked() and has.pickable.caninteractwith then
        return ACTIONS.PICK
    end
    local portable = has.inventoryitem
    local liftable = portable and (portable.canbepickedup or portable.canbepickedupalive)
    return liftable and not has.container and ACTIONS.PICKUP or nil
end

local function assign(self, item)
    local action = item:IsValid()
        and item:GetTimeAlive() > SETTLING_TIME
        and item:IsOnValidGround()
        and action_for(item)
    local minion = action and self:GetClosestMinion(item, self.ms.minions)
    if minion and not minion:GetBufferedAction() and not (minion.sg and minion.sg:HasStateTag("busy")) then
        minion:ForceFacePoint(item.Transform:GetWorldPosition())
        minion:PushBufferedAction(BufferedAction(minion, item, action))
    end
end

-- The positions spiral outwards, so the last is the furthest.
local function covered_radius(self)
    local positions = self.ms.minionpositions
    return math.sqrt(self.inst:GetDistanceSqToPoint(positions[#positions]:Get())) * OVERREACH
end

function ControlMinions:Visit()
    if self.status ~= READY and self.status ~= RUNNING then
        return
    end
    self.status = FAILED
    if self.ms.numminions == 0 or not (self.radius or self.ms.minionpositions) then
        return
    end
    self.radius = self.radius or covered_radius(self)
    local x, y, z = self.inst.Transform:GetWorldPosition()
    for _, item in ipairs(TheSim:FindEntities(x, y, z, self.radius, nil, NO_TAGS, ACT_TAGS)) do
        assign(self, item)
        self.status = SUCCESS
    end
end
