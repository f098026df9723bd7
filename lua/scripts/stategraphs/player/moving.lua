-- Standing and running, for the living, the dead and a client's prediction alike.
require("stategraphs/commonstates")
local pose = require("stategraphs/common/pose")

local moving = {}

---A player has one gait, and walks out of anything that is not "busy".
---@return EventHandler
function moving.handler()
    return EventHandler("locomote", function(inst)
        local sg, wanted = inst.sg, inst.components.locomotor:WantsToMoveForward()
        if not sg:HasStateTag("busy") and wanted ~= sg:HasStateTag("moving") then
            sg:GoToState(wanted and "run_start" or "run_stop")
        end
    end)
end

---@param others State[]?
---@return State[] states "idle", the three of running, and the others.
function moving.states(others)
    local states = {}
    pose.add(states, { name = "idle", tags = { "idle", "canrotate" }, anim = "idle_loop", loop = true })
    CommonStates.AddRunStates(states)
    states[#states].tags.canrotate = true
    return ConcatArrays(states, others or {})
end

return moving
