-- The toadstool's methods for spore bombs, boomshrooms and sporecaps.
local boss = require("prefabs/makers/boss")

local attacks = {}

local SPROUT_TRIES, SPROUT_SPACING, SPROUT_BLOCKERS = 12, 2, { "mushroomsprout", "pond" }
local LOB_SPEED = 15

local function can_carry_bomb(player)
    local debuffable = player.components.debuffable
    return debuffable ~= nil and debuffable:IsEnabled() and not debuffable:HasDebuff("sporebomb")
end

---@param inst EntityScript
---@param preferred EntityScript[]? chosen at the wind-up, and so allowed to have moved further off
---@return EntityScript[]
function attacks.FindSporeBombTargets(inst, preferred)
    local targets = {}
    local function consider(player)
        if #targets < inst.sporebomb_targets and not table.contains(targets, player) then
            table.insert(targets, player)
        end
    end
    for _, player in ipairs(boss.players_near(inst, TUNING.TOADSTOOL_SPOREBOMB_HIT_RANGE, can_carry_bomb)) do
        if preferred and table.contains(preferred, player) then
            consider(player)
        end
    end
    for _, player in ipairs(boss.players_near(inst, TUNING.TOADSTOOL_SPOREBOMB_ATTACK_RANGE, can_carry_bomb)) do
        consider(player)
    end
    return targets
end

---@param inst EntityScript
---@param preferred EntityScript[]?
function attacks.DoSporeBomb(inst, preferred)
    for _, player in ipairs(inst:FindSporeBombTargets(preferred)) do
        player:AddDebuff("sporebomb", "sporebomb")
    end
end

---@return number[] # `count` angles evenly round a circle, from a random one
local function spokes(count)
    local angles, first = {}, math.random() * TWOPI
    for spoke = 1, count do
        angles[spoke] = first + spoke * TWOPI / count
    end
    return angles
end

local function towards(angle, distance)
    return Vector3(math.cos(angle), 0, -math.sin(angle)) * distance
end

---Lobs a ring of boomshrooms.
---@param inst EntityScript
function attacks.DoMushroomBomb(inst)
    local centre = inst:GetPosition()
    local range = GetRandomMinMax(TUNING.TOADSTOOL_MUSHROOMBOMB_MIN_RANGE, TUNING.TOADSTOOL_MUSHROOMBOMB_MAX_RANGE)
    for _, angle in ipairs(spokes(inst.mushroombomb_count + math.random(0, inst.mushroombomb_variance))) do
        local goal = centre + towards(angle, range)
        if TheWorld.Map:IsPassableAtPoint(goal:Get()) then
            local shell = SpawnPrefab(inst.mushroombomb_prefab)
            shell.Transform:SetPosition(centre:Get())
            shell.components.entitytracker:TrackEntity("toadstool", inst)
            shell.components.complexprojectile:SetHorizontalSpeed(LOB_SPEED)
            shell.components.complexprojectile:Launch(goal, inst, inst)
        end
    end
end

---@return number[]
function attacks.FindMushroomSproutAngles()
    return shuffleArray(spokes(TUNING.TOADSTOOL_MUSHROOMSPROUT_NUM))
end

---Grows one sporecap, along the last of `angles`, which it removes.
---@param inst EntityScript
---@param angles number[]?
function attacks.DoMushroomSprout(inst, angles)
    local angle = angles and table.remove(angles)
    for _ = 1, angle and SPROUT_TRIES or 0 do
        local range =
            GetRandomMinMax(TUNING.TOADSTOOL_MUSHROOMSPROUT_MIN_RANGE, TUNING.TOADSTOOL_MUSHROOMSPROUT_MAX_RANGE)
        local spot = inst:GetPosition() + towards(angle, range)
        local sprout = not TheSim:FindEntities(spot.x, 0, spot.z, SPROUT_SPACING, nil, nil, SPROUT_BLOCKERS)[1]
            and boss.spawn_around(inst.mushroomsprout_prefab, spot, 0, 0)
        if sprout then
            return sprout:PushEvent("linktoadstool", inst)
        end
    end
end

return attacks
