-- The functions that the host calls, and the global verbs of the simulation.
require("mainfunctions/time")
require("mainfunctions/entities")
require("mainfunctions/spawning")

---@return boolean
function InGamePlay()
    return TheWorld ~= nil
end

---@return boolean
function IsInFrontEnd()
    return TheWorld == nil
end

---@param callback? function
function SavePersistentString(name, data, encode, callback)
    TheSim:SetPersistentString(name, data, encode, callback)
end

---@param callback? function
function ErasePersistentString(name, callback)
    TheSim:ErasePersistentString(name, callback)
end

for name, platforms in pairs({
    IsConsole = "PS4 XBONE SWITCH",
    IsPS4 = "PS4",
    IsXB1 = "XBONE",
    IsRail = "WIN32_RAIL",
    IsLinux = "LINUX_STEAM",
    IsWin32 = "WIN32_STEAM WIN32_RAIL",
    IsSteam = "WIN32_STEAM LINUX_STEAM OSX_STEAM",
    IsNotConsole = "WIN32_STEAM WIN32_RAIL LINUX_STEAM OSX_STEAM",
}) do
    _G[name] = function()
        return table.contains(platforms:split(" "), PLATFORM)
    end
end
