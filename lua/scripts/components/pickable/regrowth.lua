-- The countdown to a Pickable's next crop, on its own task or on a world settings timer (see worldsettingsutil).
local upkeep = require("components/shared/upkeep")

local regrowth = {}

local function on_due(_, pickable)
    pickable:Regen()
end

---@param pickable Pickable
function regrowth.stop(pickable)
    upkeep.cancel(pickable, "task")
    pickable.targettime, pickable.pause_time = nil, 0
    if pickable.useexternaltimer then
        pickable.stopregentimer(pickable.inst)
    end
end

---Sets the time left, which counts down unless the plant is paused.
---@param pickable Pickable
---@param seconds number
function regrowth.set(pickable, seconds)
    regrowth.stop(pickable)
    local inst = pickable.inst
    if pickable.useexternaltimer then
        pickable.startregentimer(inst, seconds, pickable.paused)
    elseif pickable.paused then
        pickable.pause_time = seconds
    else
        pickable.targettime = GetTime() + seconds
        pickable.task = inst:DoTaskInTime(seconds, on_due, pickable)
    end
end

---@param pickable Pickable
---@return number? # nil when nothing is regrowing
function regrowth.left(pickable)
    if pickable.useexternaltimer then
        return pickable.getregentimertime(pickable.inst)
    elseif pickable.targettime then
        return math.max(0, pickable.targettime - GetTime())
    end
    return pickable.pause_time > 0 and pickable.pause_time or nil
end

---Starts a whole new countdown, if this is a plant that regrows.
---@param pickable Pickable
function regrowth.begin(pickable)
    local seconds = pickable.baseregentime
        and (upkeep.call(pickable.getregentimefn, pickable.inst) or pickable.regentime)
    if not seconds or pickable:IsBarren() then
        return regrowth.stop(pickable)
    end
    regrowth.set(pickable, seconds * (TheWorld.state.isspring and TUNING.SPRING_GROWTH_MODIFIER or 1))
end

---@param pickable Pickable
---@param paused boolean
function regrowth.set_paused(pickable, paused)
    if pickable.paused == paused then
        return
    end
    local left = regrowth.left(pickable)
    pickable.paused = paused
    if left then
        regrowth.set(pickable, left)
    elseif not paused and not pickable.canbepicked then
        regrowth.begin(pickable)
    end
end

return regrowth
