-- The components that have asked to be updated each tick, in the order in which they asked.
local OrderedSet = require("util/orderedset")

local Updaters = Class(function(self, method, field, entities)
    self.method, self.field, self.entities = method, field, entities
    self.components = OrderedSet()
    -- An entity that was not being updated joins after the next round, with the components that it has by then.
    -- One that stops and starts again between two rounds has never left.
    self.arrivals, self.arriving, self.leaving = OrderedSet(), {}, {}
end)

function Updaters:Start(inst, component)
    local own = inst[self.field] or {}
    self.arriving[inst] = self.arriving[inst] or not (inst[self.field] or self.leaving[inst]) or nil
    own[component] = inst:GetComponentName(component)
    inst[self.field], self.entities[inst.GUID] = own, inst
    local set = self.arriving[inst] and self.arrivals or self.components
    set:Add(component)
end

function Updaters:Stop(inst, component)
    local own = inst[self.field]
    if own and own[component] then
        own[component] = nil
        self.components:Remove(component)
        self.arrivals:Remove(component)
        if next(own) == nil then
            inst[self.field], self.entities[inst.GUID], self.leaving[inst] = nil, nil, true
        end
    end
end

function Updaters:StopAll(inst)
    for component in pairs(inst[self.field] or {}) do
        self:Stop(inst, component)
    end
end

-- The hottest loop of the library, so it walks the set itself.
function Updaters:Run(dt)
    local method, items, index = self.method, self.components.items, self.components.index
    for place = 1, #items do
        local component = items[place]
        if component and index[component] then
            local update = component[method]
            if update then
                update(component, dt)
            end
        end
    end
    if next(self.arriving) or next(self.leaving) then
        for _, component in ipairs(self.arrivals:ToArray()) do
            self.components:Add(component)
        end
        self.arrivals, self.arriving, self.leaving = OrderedSet(), {}, {}
    end
end

UpdatingEnts = {}
WallUpdatingEnts = {}

return {
    sim = Updaters("OnUpdate", "updatecomponents", UpdatingEnts),
    wall = Updaters("OnWallUpdate", "wallupdatecomponents", WallUpdatingEnts),
}
