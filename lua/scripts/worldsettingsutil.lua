-- Hands the clocks of childspawner, spawner and pickable to a worldsettingstimer, and brings older saves into its form.
local SPAWN_TIMER, REGEN_TIMER = "ChildSpawner_SpawnPeriod", "ChildSpawner_RegenPeriod"
local DELAY_TIMER = "Spawner_SpawnDelay"
local REGROW_TIMER = "Pickable_RegenTime"

---A function of an entity that calls a worldsettingstimer method for one timer.
local function control(method, name)
    return function(inst, ...)
        local timers = inst.components.worldsettingstimer
        return timers[method](timers, name, ...)
    end
end

local function restart(name)
    return function(inst, time, paused)
        inst.components.worldsettingstimer:StopTimer(name)
        inst.components.worldsettingstimer:StartTimer(name, time, paused)
    end
end

---Declares a timer for a component. `on_done` gets the component, unless it has been removed since.
local function take_over(inst, component_name, name, maxtime, enabled, on_done, externallongupdate)
    if not inst.components.worldsettingstimer then
        inst:AddComponent("worldsettingstimer")
    end
    local function callback()
        if inst.components[component_name] then
            on_done(inst.components[component_name])
        end
    end
    inst.components.worldsettingstimer:AddTimer(name, maxtime, enabled, callback, externallongupdate)
    local component = inst.components[component_name]
    component.useexternaltimer = true
    return component
end

-- Both of a childspawner's timers are always started, and held paused until StartUpdate finds work for them.
local function wind_spawn_timer(childspawner)
    restart(SPAWN_TIMER)(childspawner.inst, childspawner:GetTimeToNextSpawn(), true)
    childspawner:StartUpdate()
end

local function wind_regen_timer(childspawner)
    restart(REGEN_TIMER)(childspawner.inst, childspawner:GetTimeToNextRegen(), true)
    childspawner:StartUpdate()
end

---@param inst EntityScript
---@param spawnperiod number
---@param enabled boolean
function WorldSettings_ChildSpawner_SpawnPeriod(inst, spawnperiod, enabled)
    local childspawner = take_over(inst, "childspawner", SPAWN_TIMER, spawnperiod, enabled, function(component)
        wind_spawn_timer(component)
        component:OnSpawnDue()
    end)
    childspawner.spawntimerstart = control("ResumeTimer", SPAWN_TIMER)
    childspawner.spawntimerstop = control("PauseTimer", SPAWN_TIMER)
    childspawner.spawntimerset = control("SetTimeLeft", SPAWN_TIMER)
    wind_spawn_timer(childspawner)
end

---@param inst EntityScript
---@param regenperiod number
---@param enabled boolean
function WorldSettings_ChildSpawner_RegenPeriod(inst, regenperiod, enabled)
    local childspawner = take_over(inst, "childspawner", REGEN_TIMER, regenperiod, enabled, function(component)
        wind_regen_timer(component)
        component:DoRegen()
    end)
    childspawner.regentimerstart = control("ResumeTimer", REGEN_TIMER)
    childspawner.regentimerstop = control("PauseTimer", REGEN_TIMER)
    wind_regen_timer(childspawner)
end

---@param inst EntityScript
---@param startdelay number
---@param enabled boolean
function WorldSettings_Spawner_SpawnDelay(inst, startdelay, enabled)
    local spawner = take_over(inst, "spawner", DELAY_TIMER, startdelay, enabled, function(component)
        component:OnSpawnDue()
    end)
    spawner.starttimerfn = restart(DELAY_TIMER)
    spawner.stoptimerfn = control("StopTimer", DELAY_TIMER)
    spawner.timertestfn = control("ActiveTimerExists", DELAY_TIMER)
end

---@param inst EntityScript
---@param regentime number
---@param enabled boolean
function WorldSettings_Pickable_RegenTime(inst, regentime, enabled)
    local pickable = take_over(inst, "pickable", REGROW_TIMER, regentime, enabled, function(component)
        component:Regen()
    end)
    pickable.startregentimer = restart(REGROW_TIMER)
    pickable.stopregentimer = control("StopTimer", REGROW_TIMER)
    pickable.pauseregentimer = control("PauseTimer", REGROW_TIMER)
    pickable.resumeregentimer = control("ResumeTimer", REGROW_TIMER)
    pickable.getregentimertime = control("GetTimeLeft", REGROW_TIMER)
    pickable.setregentimertime = control("SetTimeLeft", REGROW_TIMER)
    pickable.regentimerexists = control("ActiveTimerExists", REGROW_TIMER)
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
        migrate(data, SPAWN_TIMER, old.timetonextspawn, spawnperiod_max, old.spawning)
        migrate(data, REGEN_TIMER, old.timetonextregen, regenperiod_max, old.regening)
    end
end

---@param _inst EntityScript
---@param data table?
---@param maxstartdelay number
function WorldSettings_Spawner_PreLoad(_inst, data, maxstartdelay)
    local old = legacy(data, "spawner")
    if old then
        migrate(data, DELAY_TIMER, old.startdelay, maxstartdelay)
    end
end

---@param _inst EntityScript
---@param data table?
---@param maxregentime number
function WorldSettings_Pickable_PreLoad(_inst, data, maxregentime)
    local old = legacy(data, "pickable")
    if old then
        migrate(data, REGROW_TIMER, old.pause_time or old.time, maxregentime, old.pause_time and true)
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
