-- The Ancient Gateway, as far as the Fuelweaver needs it: the middle of a square arena, powered while one is bound.
local creature = require("prefabs/makers/creature")
local prop = require("prefabs/makers/prop")

local ARENA_HALF_WIDTH = 14.55

local function is_in_arena(inst, other)
    local offset = other:GetPosition() - inst:GetPosition()
    return math.max(math.abs(offset.x), math.abs(offset.z)) < ARENA_HALF_WIDTH
end

local function track_stalker(inst, stalker)
    local tracker = inst.components.entitytracker
    tracker:ForgetEntity("stalker")
    tracker:TrackEntity("stalker", stalker)
    inst:AddTag("intense")
    local function release()
        -- How it died is judged while the gate still has power.
        stalker:IsAtriumDecay()
        if tracker:GetEntity("stalker") == stalker or not tracker:GetEntity("stalker") then
            tracker:ForgetEntity("stalker")
            inst:RemoveTag("intense")
        end
    end
    inst:ListenForEvent("death", release, stalker)
    inst:ListenForEvent("onremove", release, stalker)
end

local function rebind(inst)
    local stalker = inst.components.entitytracker:GetEntity("stalker")
    if stalker then
        inst:TrackStalker(stalker)
    end
end

local function master(inst)
    creature.add(inst, "entitytracker charliecutscene")
    MakeHauntable(inst)
    inst.IsObjectInAtriumArena, inst.TrackStalker, inst.OnLoadPostPass = is_in_arena, track_stalker, rebind
end

return prop("atrium_gate", { tags = { "stargate", "gemsocket" }, obstacle = 1, master = master })
