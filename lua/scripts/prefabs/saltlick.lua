-- A salt lick, which grazers keep to (see BrainCommon.AnchorToSaltlick) until it is licked away.
local prop = require("prefabs/makers/prop")
local remember_ruin = require("prefabs/makers/ruin")
local work = require("prefabs/makers/work")

local HAMMER_BLOWS = 3
local GRAZER_TAGS = { "saltlicker" }

local function tell_grazers(inst)
    local x, y, z = inst.Transform:GetWorldPosition()
    for _, grazer in ipairs(TheSim:FindEntities(x, y, z, TUNING.SALTLICK_CHECK_DIST, GRAZER_TAGS)) do
        grazer:PushEvent("saltlick_placed", { inst = inst })
    end
end

local function master(inst)
    inst:AddComponent("finiteuses")
    local licks = inst.components.finiteuses
    licks:SetMaxUses(TUNING.SALTLICK_MAX_LICKS)
    licks:SetUses(TUNING.SALTLICK_MAX_LICKS)
    licks:SetOnFinished(inst.Remove)
    work.allow(inst, ACTIONS.HAMMER, HAMMER_BLOWS, work.collapse)
    MakeSmallBurnable(inst, nil, nil, true)
    MakeSmallPropagator(inst)
    MakeHauntableLaunch(inst)
    remember_ruin(inst)
    inst:ListenForEvent("onbuilt", tell_grazers)
end

return prop("saltlick", { bank = "salt_lick", obstacle = 0.4, tags = { "saltlick", "structure" }, master = master })
