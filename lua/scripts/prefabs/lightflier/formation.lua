-- Lightfliers circle a player who carries one of their kind, until one of them is struck.
local order = require("util/order")

local formation = {}

local FIND_TARGET_RADIUS, SEARCH_RADIUS = 9, 8
local RADIUS, ROTATION_SPEED, MAX_SPEED, CATCH_UP = 4.1, 0.9, 10.5, 8
local MAX_JUMP, RETURN_HOME_MAX_DIST = 16, 28
local VALIDATE_FREQUENCY = 1
local PLAYER_TAGS, GHOST_TAGS = { "player" }, { "playerghost" }

local function is_lightflier(item)
    return item:HasTag("lightflier")
end

---@param target EntityScript
---@return boolean
function formation.is_friend(target)
    local inventory = target.components.inventory
    return inventory ~= nil and inventory:FindItem(is_lightflier) ~= nil
end

---@param inst EntityScript
---@return boolean
function formation.is_alarmed(inst)
    return GetTime() - inst._time_since_formation_attacked < TUNING.LIGHTFLIER.ON_ATTACKED_ALERT_DURATION
end

local function keep_up(hub)
    local leader = hub.components.formationleader
    if hub:IsNear(leader.target, MAX_JUMP) then
        hub.Transform:SetPosition(leader.target.Transform:GetWorldPosition())
    else
        leader:DisbandFormation()
    end
end

local function validate(hub)
    local leader = hub.components.formationleader
    if not formation.is_friend(leader.target) then
        leader:DisbandFormation()
    end
end

local function found(inst, player)
    local hub = SpawnPrefab("formationleader")
    local leader = hub.components.formationleader
    leader.max_formation_size, leader.radius, leader.thetaincrement =
        TUNING.LIGHTFLIER_FORMATION_SIZE, RADIUS, ROTATION_SPEED
    leader.onupdatefn = keep_up
    leader:SetUp(player, inst)
    player._lightflier_formation = hub
    hub:DoPeriodicTask(VALIDATE_FREQUENCY, validate)
end

local function lacks_formation(player)
    local hub = player._lightflier_formation
    return not (hub and hub:IsValid()) and formation.is_friend(player)
end

---Joins a formation nearby, or starts one.
---@param inst EntityScript
function formation.seek(inst)
    local follower = inst.components.formationfollower
    if follower.in_formation or formation.is_alarmed(inst) or inst.components.health:IsDead() then
        return
    end
    local player = not follower:SearchForFormation()
        and FindEntity(inst, FIND_TARGET_RADIUS, lacks_formation, PLAYER_TAGS, GHOST_TAGS)
    if player then
        found(inst, player)
    end
end

local function disband(inst)
    local leader = inst.components.formationfollower.formationleader
    if leader then
        leader:DisbandFormation()
    end
end

---Scatters the formation, whose members then keep their distance for a few seconds.
---@param inst EntityScript
function formation.alert(inst)
    local leader = inst.components.formationfollower.formationleader
    for _, member in ipairs(leader and order.keys(leader.formation) or { inst }) do
        member._time_since_formation_attacked = GetTime()
            + math.random() * TUNING.LIGHTFLIER.ON_ATTACKED_ALERT_DURATION_VARIANCE
    end
    disband(inst)
end

local function steer(inst, spot)
    local locomotor = inst.components.locomotor
    locomotor.walkspeed = math.min(MAX_SPEED, math.sqrt(inst:GetDistanceSqToPoint(spot:Get())) * CATCH_UP)
    inst:FacePoint(spot:Get())
    locomotor:WalkForward(inst.sg:HasStateTag("moving"))
    if inst.sg:HasStateTag("idle") then
        inst.sg:GoToState("walk_start")
    end
end

local function on_enter(inst)
    inst.components.locomotor:Stop()
    inst:AddTag("NOBLOCK")
end

local function on_leave(inst)
    inst:RemoveTag("NOBLOCK")
    inst.components.locomotor.walkspeed = TUNING.LIGHTFLIER.WALK_SPEED
    inst.components.locomotor:Stop()
    local flower = inst.components.homeseeker and inst.components.homeseeker:GetHome()
    if not (flower and inst:IsNear(flower, RETURN_HOME_MAX_DIST)) then
        inst:PushEvent("detachchild")
        inst.components.knownlocations:RememberLocation("home", inst:GetPosition())
    end
end

---@param inst EntityScript with a formationfollower
function formation.prepare(inst)
    local follower = inst.components.formationfollower
    follower.formation_type, follower.searchradius = "lightflier", SEARCH_RADIUS
    follower.onupdatefn, follower.onenterformationfn, follower.onleaveformationfn = steer, on_enter, on_leave
    inst._time_since_formation_attacked = -TUNING.LIGHTFLIER.ON_ATTACKED_ALERT_DURATION
    inst:ListenForEvent("attacked", formation.alert)
    inst:ListenForEvent("teleported", disband)
end

return formation
