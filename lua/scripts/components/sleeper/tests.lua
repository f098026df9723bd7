-- The stock answers to "should it fall asleep?" and "should it wake?". Prefabs build their own from these.

local function is_disturbed(inst)
    local parts = inst.components
    return (parts.combat and parts.combat:HasTarget())
        or (parts.burnable and parts.burnable:IsBurning())
        or (parts.freezable and parts.freezable:IsFrozen())
        or (parts.health and parts.health.takingfiredamage)
        or false
end

---@return boolean free Nothing keeps it awake, whatever the hour.
function StandardSleepChecks(inst)
    local homeseeker = inst.components.homeseeker
    local housed = homeseeker and homeseeker:HasHome()
    return not (housed or is_disturbed(inst) or inst.sg and inst.sg:HasStateTag("busy"))
end

StandardWakeChecks = is_disturbed

local function phase_is(phase, inst)
    local cave = TheWorld:HasTag("cave")
    if cave and inst.components.sleeper.watchlight then
        return inst:IsInLight() == (phase == "day")
    end
    return TheWorld.state[(cave and "iscave" or "is") .. phase]
end

---@return boolean
function DefaultSleepTest(inst)
    return phase_is("night", inst) and StandardSleepChecks(inst)
end

---@return boolean
function DefaultWakeTest(inst)
    return StandardWakeChecks(inst) or phase_is("day", inst)
end

---@return boolean
function NocturnalSleepTest(inst)
    return phase_is("day", inst) and StandardSleepChecks(inst)
end

---@return boolean
function NocturnalWakeTest(inst)
    return StandardWakeChecks(inst) or not phase_is("day", inst)
end
