local TICK = TheSim:GetTickTime()

---@return number seconds The length of a tick.
function GetTickTime()
    return TICK
end

---@return integer
function GetTick()
    return TheSim:GetTick()
end

---@return number seconds Since the simulation began.
function GetTime()
    return TheSim:GetTick() * TICK
end

---@return integer
function GetStaticTick()
    return TheSim:GetStaticTick()
end

---@return number seconds On the clock that never pauses.
function GetStaticTime()
    return TheSim:GetStaticTick() * TICK
end

---@return number milliseconds
function GetTimeReal()
    return TheSim:GetRealTime()
end

---@return number seconds
function GetTimeRealSeconds()
    return TheSim:GetRealTime() / 1000
end

---@return integer
function GetTickForTime(time)
    return math.floor(time / TICK)
end

---@return number
function GetTimeForTick(tick)
    return tick * TICK
end
