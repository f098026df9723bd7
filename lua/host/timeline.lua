-- Lets the engine stretch an animation of unknown length over the state that plays it.

local timeline = {}

---@param guid integer
---@return number seconds until the last event on the timeline of the entity's state
function timeline.seconds_left(guid)
    local inst = Ents[guid]
    local sg = inst and inst.sg
    local events = sg and sg.currentstate and sg.currentstate.timeline
    local last = events and events[#events]
    return last and last.time - sg:GetTimeInState() or 0
end

return timeline
