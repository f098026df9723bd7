-- Moves each plant's regrowth to a world settings timer. Such a timer is saved as a share of its length, so a world
-- keeps its progress when the pace changes, and it stands still while it is disabled.
GLOBAL.require("worldsettingsutil")

local PLANTS = { "grass", "sapling" }

local pace = GetModConfigData("pace")
local regrows = pace > 0

local function UseWorldSettings(inst)
    if not GLOBAL.TheWorld.ismastersim then
        return
    end

    local pickable = inst.components.pickable
    local usual_time = pickable.baseregentime
    local time = regrows and usual_time / pace or usual_time
    pickable.baseregentime, pickable.regentime = time, time
    GLOBAL.WorldSettings_Pickable_RegenTime(inst, time, regrows)

    -- A world from before this mod saved the seconds left, out of the usual time.
    local OnPreLoad = inst.OnPreLoad
    function inst.OnPreLoad(_, data, ...)
        GLOBAL.WorldSettings_Pickable_PreLoad(inst, data, usual_time)
        if OnPreLoad then
            return OnPreLoad(inst, data, ...)
        end
    end
end

for _, prefab in ipairs(PLANTS) do
    AddPrefabPostInit(prefab, UseWorldSettings)
end
