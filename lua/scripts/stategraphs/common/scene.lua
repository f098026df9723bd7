-- A short way to write down the many timed states of a boss.
local pose = require("stategraphs/common/pose")
local order = require("util/order")

---@class SceneSpec: PoseSpec
---@field at table<integer, fun(inst: EntityScript)>? What happens on which frame.
---@field frames integer? Its least length. An animation that has no file runs to the end of the state's timeline.
---@field on table<string, function>? Event handlers.

local function hold() end

---@param states State[]
---@return fun(name: string, tags: string, spec: SceneSpec) add Its `anim` is its name and `next` "idle" by default.
return function(states)
    return function(name, tags, spec)
        spec.name, spec.tags, spec.anim, spec.timeline, spec.events = name, tags:split(" "), spec.anim or name, {}, {}
        if spec.next == nil then
            spec.next = "idle"
        end
        for _, frame in ipairs(order.keys(spec.at or {})) do
            table.insert(spec.timeline, TimeEvent(frame * FRAMES, spec.at[frame]))
        end
        if spec.frames then
            table.insert(spec.timeline, TimeEvent(spec.frames * FRAMES, hold))
        end
        for _, event in ipairs(order.keys(spec.on or {})) do
            table.insert(spec.events, EventHandler(event, spec.on[event]))
        end
        pose.add(states, spec)
    end
end
