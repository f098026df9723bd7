-- Adding, removing and updating components.
local gaps = require("util/gaps")
local modules = require("util/modules")
local replicas = require("entityscript/replicas")
local updaters = require("entityscript/updaters")

local additions = 0

local function watch_world_state(component, name, fn)
    component.inst:WatchWorldStateFor(component, name, fn)
end

local function stop_watching_world_state(component, name, fn)
    component.inst:StopWatchingWorldStateFor(component, name, fn)
end

local function class_of(name)
    local path = "components/" .. name
    if modules.is_gap(path) then
        error(gaps.describe(("the component '%s'"):format(name)), 3)
    elseif not modules.exists(path) then
        error(("component '%s' does not exist: neither the game nor a mod has it"):format(name), 3)
    end
    local class = require(path)
    if type(class) ~= "table" then
        error(("component '%s' does not exist: %s.lua returns no class"):format(name, path), 3)
    end
    class.WatchWorldState, class.StopWatchingWorldState = watch_world_state, stop_watching_world_state
    return class
end

---@param name string
---@return table component
function EntityScript:AddComponent(name)
    if self.components[name] then
        print(("component %s already exists on entity %s!"):format(name, tostring(self)))
    end
    local class = class_of(name)
    self:ReplicateComponent(name)
    local component = class(self)
    additions = additions + 1
    self.components[name], self.componentranks[name] = component, additions
    for _, hook in ipairs(ModManager:GetPostInitFns("ComponentPostInit", name)) do
        hook(component, self)
    end
    return component
end

---@param name string
function EntityScript:RemoveComponent(name)
    local component = self.components[name]
    if component then
        self:StopUpdatingComponent(component)
        self:StopWallUpdatingComponent(component)
        self.components[name], self.componentranks[name] = nil, nil
        if component.OnRemoveFromEntity then
            component:OnRemoveFromEntity()
        end
        self:UnreplicateComponent(name)
    end
end

---@return string
function EntityScript:GetComponentName(component)
    for name, candidate in pairs(self.components) do
        if candidate == component then
            return name
        end
    end
    return "component"
end

---The names of the components that have a method, in the order in which they were added.
---@param method string
---@return string[]
function EntityScript:ListComponentsWith(method)
    local names, ranks = {}, self.componentranks
    for name, component in pairs(self.components) do
        if type(component) == "table" and component[method] then
            names[#names + 1] = name
        end
    end
    if names[2] then
        table.sort(names, function(a, b)
            local rank_a, rank_b = ranks[a] or math.huge, ranks[b] or math.huge
            return rank_a < rank_b or rank_a == rank_b and a < b
        end)
    end
    return names
end

---Calls a method on each component that has it.
---@param method string
function EntityScript:CallComponents(method, ...)
    for _, name in ipairs(self:ListComponentsWith(method)) do
        local component = self.components[name]
        if component then
            component[method](component, ...)
        end
    end
end

---Calls the component's `OnUpdate(dt)` on every tick, also while the entity sleeps.
function EntityScript:StartUpdatingComponent(component)
    if Ents[self.GUID] and not updaters.sim.components.index[component] then
        updaters.sim:Start(self, component)
    end
end

function EntityScript:StopUpdatingComponent(component)
    updaters.sim:Stop(self, component)
end

---Calls the component's `OnWallUpdate(dt)` on every tick.
function EntityScript:StartWallUpdatingComponent(component)
    if Ents[self.GUID] then
        updaters.wall:Start(self, component)
    end
end

function EntityScript:StopWallUpdatingComponent(component)
    updaters.wall:Stop(self, component)
end

---@param dt number Seconds to skip.
function EntityScript:LongUpdate(dt)
    if self.OnLongUpdate then
        self:OnLongUpdate(dt)
    end
    self:CallComponents("LongUpdate", dt)
end

EntityScript.ReplicateComponent = replicas.attach
EntityScript.UnreplicateComponent = replicas.detach
EntityScript.PrereplicateComponent = replicas.prepare
EntityScript.ReplicateEntity = replicas.attach_tagged
