-- BrainCommon: grazers keep to a salt lick, and close in on it as their "salt" timer runs down.
require("behaviours/wander")

local CRAVING_TIME = 16
local LICK_TAGS, UNUSABLE_TAGS = { "saltlick" }, { "INLIMBO", "fire", "burnt" }

local saltlick = {}

local function is_usable(lick)
    return lick and lick:IsValid() and lick:HasTag("saltlick") and not lick:HasOneOfTags(UNUSABLE_TAGS)
end

local function has_lick(inst)
    if not is_usable(inst._brainsaltlick) then
        inst._brainsaltlick = FindEntity(inst, TUNING.SALTLICK_CHECK_DIST, nil, LICK_TAGS, UNUSABLE_TAGS)
    end
    return inst._brainsaltlick ~= nil
end

local function salt_left(inst)
    local timer = inst.components.timer
    return timer and (timer:GetTimeLeft("salt") or 0) or math.huge
end

local function lick_position(inst)
    local lick = inst._brainsaltlick
    return lick and lick:IsValid() and lick:GetPosition() or nil
end

local function roaming_distance(inst)
    local near, far = TUNING.SALTLICK_USE_DIST * 0.75, TUNING.SALTLICK_CHECK_DIST * 0.75
    return near + (far - near) * math.clamp(2 * salt_left(inst) / CRAVING_TIME - 1, 0, 1)
end

local function forget_lick(inst)
    inst._brainsaltlick = nil
end

---@param inst EntityScript
---@return boolean # whether it craves salt, and its AnchorToSaltlick branch has found a lick
function saltlick.ShouldSeekSalt(inst)
    return inst._brainsaltlick ~= nil and salt_left(inst) < CRAVING_TIME
end

---@param inst EntityScript
---@return BehaviourNode
function saltlick.AnchorToSaltlick(inst)
    local node = WhileNode(function()
        return has_lick(inst)
    end, "Stay Near Salt", Wander(inst, lick_position, roaming_distance))
    inst:ListenForEvent("saltlick_placed", forget_lick)
    function node.OnStop()
        inst:RemoveEventCallback("saltlick_placed", forget_lick)
    end
    return node
end

return saltlick
