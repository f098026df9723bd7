-- The helpers with which prefabs and brains look at the world around them.
require("simutil/entities")
require("simutil/players")
require("simutil/ground")
require("simutil/senses")
require("simutil/atlases")

---@return EntityScript
function GetWorld()
    return TheWorld
end

---@return EntityScript?
function GetPlayer()
    return ThePlayer
end

---@return fun(amount: number, forced?: boolean): number scale Scales by a tuning figure in spring, or when forced.
local function in_spring(figure)
    return function(amount, forced)
        local factor = (TheWorld.state.isspring or forced) and TUNING[figure] or 1
        return factor * amount
    end
end

SpringCombatMod = in_spring("SPRING_COMBAT_MOD")
SpringGrowthMod = in_spring("SPRING_GROWTH_MODIFIER")

---Lets an entity pass through everything but the ground, for a time.
function TemporarilyRemovePhysics(inst, time)
    local mask = inst.Physics:GetCollisionMask()
    inst.Physics:SetCollisionMask(COLLISION.WORLD)
    inst:DoTaskInTime(time, function()
        inst.Physics:SetCollisionMask(mask)
    end)
end

---Calls back once an entity has had the time to crumble.
---@param time? number A second by default.
---@param callback? fun(inst: EntityScript)
function ErodeCB(inst, time, callback)
    if callback then
        inst:DoTaskInTime(time or 1, callback)
    end
end

---@param time? number A second by default.
function ErodeAway(inst, time)
    if inst.components.floater and inst.components.floater.Erode then
        inst.components.floater:Erode(time or 1)
    end
    ErodeCB(inst, time, inst.Remove)
end

function ShakeAllCameras(...)
    for _, player in ipairs(AllPlayers) do
        if player.ShakeCamera then
            player:ShakeCamera(...)
        end
    end
end
