local follow_world = require("components/worldstate/sources")

---Keeps `TheWorld.state`, and tells the entities that watch a field of it when that changes.
---@class WorldState
---@field data table `TheWorld.state`.
local WorldState = Class(function(self, inst)
    self.inst, self.data, self.watchers = inst, {}, {}
    follow_world(self)
end)

local function notify(self, name, ...)
    local watchers = self.watchers[name]
    if not watchers then
        return
    end
    -- A copy, since a watcher may add or remove others.
    local calls = {}
    for _, own in orderedPairs(watchers) do
        for _, call in ipairs(own) do
            calls[#calls + 1] = call
        end
    end
    for _, call in ipairs(calls) do
        call.fn(call.target, ...)
    end
end

---@param name string
---@param toggle? string For a flag: watchers of "start" or "stop" and this word are told as well.
function WorldState:Set(name, value, toggle)
    if value ~= nil and self.data[name] ~= value then
        self.data[name] = value
        notify(self, name, value)
        if toggle then
            notify(self, (value and "start" or "stop") .. toggle)
        end
    end
end

---@param name string
---@param inst EntityScript
---@param fn fun(target: table, value: any)
---@param target table The entity or one of its components.
function WorldState:AddWatcher(name, inst, fn, target)
    local watchers = self.watchers[name] or {}
    self.watchers[name], watchers[inst] = watchers, watchers[inst] or {}
    table.insert(watchers[inst], { fn = fn, target = target })
end

---Without `fn`, removes all that the entity has on this field.
function WorldState:RemoveWatcher(name, inst, fn, target)
    local watchers = self.watchers[name]
    local own = watchers and watchers[inst]
    if not own then
        return
    end
    for place = #own, 1, -1 do
        if not fn or own[place].fn == fn and own[place].target == target then
            table.remove(own, place)
        end
    end
    watchers[inst] = own[1] and own
    self.watchers[name] = next(watchers) and watchers
end

---@return number days
function WorldState:GetWorldAge()
    return 1 + self.data.cycles + self.data.time
end

---@return string
function WorldState:Dump()
    local lines = {}
    for name, value in orderedPairs(self.data) do
        lines[#lines + 1] = ("\t%s\t%s"):format(name, tostring(value))
    end
    return table.concat(lines, "\n")
end

return WorldState
