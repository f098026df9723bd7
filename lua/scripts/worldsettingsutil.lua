-- Hands the clocks of childspawner, spawner and pickable to a worldsettingstimer, and brings older saves into its form.
-- As in the game, only the WorldSettings_* functions are public, as globals; mods reach the callbacks as upvalues.
local CHILDSPAWNER_SPAWNPERIOD_TIMERNAME = "ChildSpawner_SpawnPeriod"
local CHILDSPAWNER_REGENPERIOD_TIMERNAME = "ChildSpawner_RegenPeriod"
local SPAWNER_STARTDELAY_TIMERNAME = "Spawner_SpawnDelay"
local PICKABLE_REGENTIME_TIMERNAME = "Pickable_RegenTime"

---Turns a worldsettingstimer method into a maker of functions that call it on an entity, for one timer.
local function control(method)
    return function(timername)
        return function(inst, ...)
            local timers = inst.components.worldsettingstimer
            return timers[method](timers, timername, ...)
        end
    end
end

local MakePauseTimerFunction, MakeResumeTimerFunction = control("PauseTimer"), control("ResumeTimer")
local MakeStopTimerFunction, MakeTimerExistsFunction = control("StopTimer"), control("ActiveTimerExists")
local MakeGetTimeFunction, MakeSetTimeFunction = control("GetTimeLeft"), control("SetTimeLeft")

local function MakeStartTimerFunction(timername)
    return function(inst, time, paused)
        inst.components.worldsettingstimer:StopTimer(timername)
        inst.components.worldsettingstimer:StartTimer(timername, time, paused)
    end
end

---A timer's callback, which hands `on_done` the component unless that has been removed since.
local function with(component_name, on_done)
    return function(inst)
        if inst.components[component_name] then
            on_done(inst.components[component_name])
        end
    end
end

local function take_over(inst, component_name, timername, maxtime, enabled, callback)
    if not inst.components.worldsettingstimer then
        inst:AddComponent("worldsettingstimer")
    end
    inst.components.worldsettingstimer:AddTimer(timername, maxtime, enabled, callback)
    local component = inst.components[component_name]
    component.useexternaltimer = true
    return component
end

-- Both of a childspawner's timers are always started, and held paused until StartUpdate finds work for them.
local function wind(childspawner, timername, time)
    MakeStartTimerFunction(timername)(childspawner.inst, time, true)
    childspawner:StartUpdate()
end

local On_ChildSpawner_SpawnPeriod_TimerFinished = with("childspawner", function(childspawner)
    wind(childspawner, CHILDSPAWNER_SPAWNPERIOD_TIMERNAME, childspawner:GetTimeToNextSpawn())
    childspawner:OnSpawnDue()
end)

local On_ChildSpawner_RegenPeriod_TimerFinished = with("childspawner", function(childspawner)
    wind(childspawner, CHILDSPAWNER_REGENPERIOD_TIMERNAME, childspawner:GetTimeToNextRegen())
    childspawner:DoRegen()
end)

local On_Spawner_StartDelay_TimerFinished = with("spawner", function(spawner)
    spawner:OnSpawnDue()
end)

local On_Pickable_RegenTime_TimerFinished = with("pickable", function(pickable)
    pickable:Regen()
end)

---@param inst EntityScript
---@param spawnperiod number
---@param enabled boolean
function WorldSettings_ChildSpawner_SpawnPeriod(inst, spawnperiod, enabled)
    local childspawner = take_over(
        inst,
        "childspawner",
        CHILDSPAWNER_SPAWNPERIOD_TIMERNAME,
        spawnperiod,
        enabled,
        On_ChildSpawner_SpawnPeriod_TimerFinished
    )
    childspawner.spawntimerstart = MakeResumeTimerFunction(CHILDSPAWNER_SPAWNPERIOD_TIMERNAME)
    childspawner.spawntimerstop = MakePauseTimerFunction(CHILDSPAWNER_SPAWNPERIOD_TIMERNAME)
    childspawner.spawntimerset = MakeSetTimeFunction(CHILDSPAWNER_SPAWNPERIOD_TIMERNAME)
    wind(childspawner, CHILDSPAWNER_SPAWNPERIOD_TIMERNAME, childspawner:GetTimeToNextSpawn())
end

---@param inst EntityScript
---@param regenperiod number
---@param enabled boolean
function WorldSettings_ChildSpawner_RegenPeriod(inst, regenperiod, enabled)
    local childspawner = take_over(
        inst,
        "childspawner",
        CHILDSPAWNER_REGENPERIOD_TIMERNAME,
        regenperiod,
        enabled,
        On_ChildSpawner_RegenPeriod_TimerFinished
    )
    childspawner.regentimerstart = MakeResumeTimerFunction(CHILDSPAWNER_REGENPERIOD_TIMERNAME)
    childspawner.regentimerstop = MakePauseTimerFunction(CHILDSPAWNER_REGENPERIOD_TIMERNAME)
    wind(childspawner, CHILDSPAWNER_REGENPERIOD_TIMERNAME, childspawner:GetTimeToNextRegen())
end

---@param inst EntityScript
---@param startdelay number
---@param enabled boolean
function WorldSettings_Spawner_SpawnDelay(inst, startdelay, enabled)
    local spawner = take_over(
        inst,
        "spawner",
        SPAWNER_STARTDELAY_TIMERNAME,
        startdelay,
        enabled,
        On_Spawner_StartDelay_TimerFinished
    )
    spawner.starttimerfn = MakeStartTimerFunction(SPAWNER_STARTDELAY_TIMERNAME)
    spawner.stoptimerfn = MakeStopTimerFunction(SPAWNER_STARTDELAY_TIMERNAME)
    spawner.timertestfn = MakeTimerExistsFunction(SPAWNER_STARTDELAY_TIMERNAME)
end

---@param inst EntityScript
---@param regentime number
---@param enabled boolean
function WorldSettings_Pickable_RegenTime(inst, regentime, enabled)
    local pickable = take_over(
        inst,
        "pickable",
        PICKABLE_REGENTIME_TIMERNAME,
        regentime,
        enabled,
        On_Pickable_RegenTime_TimerFinished
    )
    pickable.startregentimer = MakeStartTimerFunction(PICKABLE_REGENTIME_TIMERNAME)
    pickable.stopregentimer = MakeStopTimerFunction(PICKABLE_REGENTIME_TIMERNAME)
    pickable.pauseregentimer = MakePauseTimerFunction(PICKABLE_REGENTIME_TIMERNAME)
    pickable.resumeregentimer = MakeResumeTimerFunction(PICKABLE_REGENTIME_TIMERNAME)
    pickable.getregentimertime = MakeGetTimeFunction(PICKABLE_REGENTIME_TIMERNAME)
    pickable.setregentimertime = MakeSetTimeFunction(PICKABLE_REGENTIME_TIMERNAME)
    pickable.regentimerexists = MakeTimerExistsFunction(PICKABLE_REGENTIME_TIMERNAME)
end

local function share(seconds, maxtime)
    return maxtime > 0 and math.min(seconds / maxtime, 1) or 0
end

local function put(data, name, timer)
    data.worldsettingstimer = data.worldsettingstimer or { timers = {} }
    data.worldsettingstimer.timers[name] = timer
end

local function migrate(data, name, seconds, maxtime, paused)
    if seconds then
        put(data, name, { timeleft = share(seconds, maxtime), paused = paused, initial_time = 0 })
    end
end

---A component's saved data, if it was saved before the entity had a worldsettingstimer.
local function legacy(data, component_name)
    return data and not data.worldsettingstimer and data[component_name] or nil
end

local function saved_timer(data, component_name, name)
    local component = data and data[component_name]
    return component and component.timers and component.timers[name]
end

---@param _inst EntityScript
---@param data table? the entity's save data, changed in place
---@param spawnperiod_max number
---@param regenperiod_max number
function WorldSettings_ChildSpawner_PreLoad(_inst, data, spawnperiod_max, regenperiod_max)
    local old = legacy(data, "childspawner")
    if old then
        -- The game marks the active timers as paused too; the childspawner sets them right once it has loaded.
        migrate(data, CHILDSPAWNER_SPAWNPERIOD_TIMERNAME, old.timetonextspawn, spawnperiod_max, old.spawning)
        migrate(data, CHILDSPAWNER_REGENPERIOD_TIMERNAME, old.timetonextregen, regenperiod_max, old.regening)
    end
end

---@param _inst EntityScript
---@param data table?
---@param maxstartdelay number
function WorldSettings_Spawner_PreLoad(_inst, data, maxstartdelay)
    local old = legacy(data, "spawner")
    if old then
        migrate(data, SPAWNER_STARTDELAY_TIMERNAME, old.nextspawntime, maxstartdelay)
    end
end

---@param _inst EntityScript
---@param data table?
---@param maxregentime number
function WorldSettings_Pickable_PreLoad(_inst, data, maxregentime)
    local old = legacy(data, "pickable")
    if old then
        migrate(data, PICKABLE_REGENTIME_TIMERNAME, old.pause_time or old.time, maxregentime, old.pause_time and true)
    end
end

---Carries one timer of a saved timer component over, as a share of `maxtimeleft` if that is given.
---@param _inst EntityScript
---@param data table?
---@param timername string
---@param maxtimeleft? number
function WorldSettings_Timer_PreLoad(_inst, data, timername, maxtimeleft)
    local timer = saved_timer(data, "timer", timername)
    if timer and not saved_timer(data, "worldsettingstimer", timername) then
        timer.timeleft = maxtimeleft and share(timer.timeleft, maxtimeleft) or timer.timeleft
        put(data, timername, timer)
    end
end

---Caps a saved timer at `maxmultiplier` times its full length.
---@param _inst EntityScript
---@param data table?
---@param timername string
---@param maxmultiplier number
function WorldSettings_Timer_PreLoad_Fix(_inst, data, timername, maxmultiplier)
    local timer = saved_timer(data, "worldsettingstimer", timername)
    if timer then
        timer.timeleft = math.min(timer.timeleft, maxmultiplier)
    end
end
