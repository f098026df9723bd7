-- Questions and small deeds that many components share.

---@param require_health? boolean Whether an entity with no health counts as dead.
---@return boolean
function IsEntityDead(inst, require_health)
    local health = inst.components.health
    if not health then
        return require_health == true
    end
    return health:IsDead()
end

---@return boolean
function IsEntityDeadOrGhost(inst, require_health)
    return inst:HasTag("playerghost") or IsEntityDead(inst, require_health)
end

---@return integer
function GetStackSize(item)
    return item.components.stackable and item.components.stackable:StackSize() or 1
end

local function toss(inst, heading, speed, lift)
    inst.Physics:SetVel(speed * math.cos(heading), lift, speed * math.sin(heading))
end

local function heading_between(from, to)
    local a, b = from:GetPosition(), to:GetPosition()
    return distsq(a.x, a.z, b.x, b.z) > 0 and math.atan2(b.z - a.z, b.x - a.x) or math.random() * TWOPI
end

local function can_fly(inst, launcher)
    return inst and launcher and inst.Physics and inst.Physics:IsActive()
end

---Knocks an item away from something.
function Launch(inst, launcher, speed)
    if can_fly(inst, launcher) then
        local x, _, z = inst.Transform:GetWorldPosition()
        inst.Physics:Teleport(x, 0.1, z)
        toss(inst, heading_between(launcher, inst), (speed or 5) + math.random() * 2, 10)
    end
end

---Throws an item outwards from a ring round something.
---@return number? heading In radians.
function Launch2(inst, launcher, speed, speed_range, height, radius, lift, degrees)
    if can_fly(inst, launcher) then
        local heading = degrees and degrees * DEGREES or heading_between(launcher, inst)
        local x, _, z = launcher.Transform:GetWorldPosition()
        speed = speed + math.random() * speed_range
        inst.Physics:Teleport(x + radius * math.cos(heading), height, z + radius * math.sin(heading))
        toss(inst, heading, speed, lift or speed * 5 + math.random() * 2)
        return heading
    end
end

---Throws an item from something, roughly towards a target.
---@param spread? number In degrees, to either side.
function LaunchAt(inst, launcher, target, speed_scale, height, radius, spread)
    if can_fly(inst, launcher) then
        local heading = target and heading_between(launcher, target) or math.random() * TWOPI
        heading = heading + GetRandomWithVariance(0, spread or 30) * DEGREES
        local speed = (math.random() * 1 + 2) * (speed_scale or 1)
        Launch2(inst, launcher, speed, 0, height or 0.1, radius or 0, 8 + math.random() * 2, heading / DEGREES)
    end
end

---Puts a flier on the ground, where traps and land creatures can reach it.
---@param creature EntityScript
function LandFlyingCreature(creature)
    creature:RemoveTag("flying")
    creature:PushEvent("on_landed")
    if creature.Physics then
        creature.Physics:CollidesWith(COLLISION.LIMITS)
        creature.Physics:ClearCollidesWith(COLLISION.FLYERS)
    end
end

---@param creature EntityScript
function RaiseFlyingCreature(creature)
    creature:AddTag("flying")
    creature:PushEvent("on_no_longer_landed")
    if creature.Physics then
        creature.Physics:ClearCollidesWith(COLLISION.LIMITS)
        creature.Physics:CollidesWith(COLLISION.FLYERS)
    end
end

---There is no arena or vault here to bar the way.
---@return true
function IsTeleportingPermittedFromPointToPoint()
    return true
end
