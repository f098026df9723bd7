-- RunAway: flees a hunter seen within `see_dist`.
--   FAILED   no hunter is in sight, `fn` declines to run from it, or it vanishes
--   RUNNING  fleeing, or running home if `runhome` is set and there is a home that is not on fire
--   SUCCESS  once beyond `safe_dist`
-- `hunterparams` is a tag, a predicate, or { tags, notags, oneoftags, fn, getfn, seeequipped }.
local halt = require("behaviours/shared/halt")
local openground = require("behaviours/shared/openground")

local PERIOD = 0.25
local LOOK_AHEAD, ATTEMPTS = 6, 8
local DETOUR_TIME = 1

local function hunter_description(params)
    if type(params) == "string" then
        return { tags = { params }, notags = { "NOCLICK" } }
    end
    return type(params) == "table" and params or { fn = params }
end

---@class RunAway: BehaviourNode
RunAway = Class(
    BehaviourNode,
    function(self, inst, hunterparams, see_dist, safe_dist, fn, runhome, fix_overhang, walk_instead, safe_point_fn)
        BehaviourNode._ctor(self, "RunAway")
        local hunter = hunter_description(hunterparams)
        self.huntertags, self.hunternotags, self.hunteroneoftags = hunter.tags, hunter.notags, hunter.oneoftags
        self.hunterfn, self.gethunterfn, self.hunterseeequipped = hunter.fn, hunter.getfn, hunter.seeequipped
        self.inst, self.see_dist, self.safe_dist, self.shouldrunfn = inst, see_dist, safe_dist, fn
        self.runshomewhenchased, self.fix_overhang = runhome, fix_overhang
        self.walk_instead, self.safe_point_fn = walk_instead, safe_point_fn
    end
)

function RunAway:__tostring()
    return ("RUNAWAY %f from: %s"):format(self.safe_dist, tostring(self.hunter))
end

local function is_equipped(item)
    return item.components.equippable ~= nil and item.components.equippable:IsEquipped()
end

-- Equipped items are hidden, so FindEntity passes them over.
local function find_equipped_too(self)
    local x, y, z = self.inst.Transform:GetWorldPosition()
    local near = TheSim:FindEntities(x, y, z, self.see_dist, self.huntertags, self.hunternotags, self.hunteroneoftags)
    for _, other in ipairs(near) do
        local seen = other ~= self.inst and (other.entity:IsVisible() or is_equipped(other))
        if seen and (not self.hunterfn or self.hunterfn(other, self.inst)) then
            return other
        end
    end
end

local function spot_hunter(self)
    local inst = self.inst
    local hunter
    if self.gethunterfn then
        hunter = self.gethunterfn(inst)
        hunter = hunter and hunter:IsValid() and inst:IsNear(hunter, self.see_dist) and hunter
    elseif self.hunterseeequipped then
        hunter = find_equipped_too(self)
    else
        hunter =
            FindEntity(inst, self.see_dist, self.hunterfn, self.huntertags, self.hunternotags, self.hunteroneoftags)
    end
    return hunter and (not self.shouldrunfn or self.shouldrunfn(hunter, inst)) and hunter or nil
end

local function has_refuge(inst)
    local seeker = inst.components.homeseeker
    local home = seeker and seeker.home
    if not (home and home:IsValid()) or home:HasTag("burnt") then
        return false
    end
    return not (home.components.burnable and home.components.burnable:IsBurning())
end

local function turn_between(from, to)
    return (to - from + 180) % 360 - 180
end

---The heading in degrees that leads away from the hunter, bent towards the safe point and around obstacles.
---@param pt Vector3 the entity's position
---@param hp Vector3 the hunter's position
---@param sp? Vector3 a safe point
---@return number
function RunAway:GetRunAngle(pt, hp, sp)
    if self.avoid_angle and GetTime() - self.avoid_time < DETOUR_TIME then
        return self.avoid_angle
    end
    self.avoid_angle, self.avoid_time = nil, nil

    local inst = self.inst
    local heading = inst:GetAngleToPoint(hp:Get()) + 180
    if sp then
        heading = heading + turn_between(heading, inst:GetAngleToPoint(sp:Get())) / 2
    end
    heading = heading % 360

    local _, angle, deflected = openground.find(inst, pt, heading * DEGREES, LOOK_AHEAD, ATTEMPTS)
    if not angle and self.fix_overhang and not TheWorld.Map:IsAboveGroundAtPoint(pt:Get()) then
        -- From the lip of the shore no line of sight is clear, so do without one.
        _, angle, deflected = FindWalkableOffset(pt, heading * DEGREES, LOOK_AHEAD, ATTEMPTS, false, true)
    end
    if not angle then
        return heading
    end
    if deflected then
        self.avoid_angle, self.avoid_time = angle / DEGREES, GetTime()
    end
    return angle / DEGREES
end

local function flee(self)
    local inst = self.inst
    local here, threat = inst:GetPosition(), self.hunter:GetPosition()
    local heading = self:GetRunAngle(here, threat, self.safe_point_fn and self.safe_point_fn(inst) or nil)
    local locomotor = inst.components.locomotor
    locomotor[self.walk_instead and "WalkInDirection" or "RunInDirection"](locomotor, heading)
    if distsq(here, threat) > self.safe_dist ^ 2 then
        halt(self, SUCCESS)
    end
end

function RunAway:Visit()
    if self.status == READY then
        self.hunter = spot_hunter(self)
        self.status = self.hunter and RUNNING or FAILED
    end

    if self.status ~= RUNNING then
        return
    elseif not self.hunter:IsValid() then
        return halt(self, FAILED)
    elseif self.runshomewhenchased and has_refuge(self.inst) then
        self.inst.components.homeseeker:GoHome(true)
    else
        flee(self)
    end
    self:Sleep(PERIOD)
end
