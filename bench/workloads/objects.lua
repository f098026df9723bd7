-- Method calls through metatables, short-lived tables and event listeners, as in a game's tick.
local scale = ...

local Health = {}
Health.__index = Health

function Health:change(amount)
    self.current = (self.current + amount) % self.maximum
    self.owner:push("changed", { amount = amount, current = self.current })
end

local Creature = {}
Creature.__index = Creature

function Creature:push(event, data)
    for _, listener in ipairs(self.listeners[event]) do
        listener(self, data)
    end
end

local checksum = 0
local function tally(_, data)
    checksum = checksum + data.current
end

local creatures = {}
for index = 1, 200 do
    local creature = setmetatable({ listeners = { changed = { tally, tally } } }, Creature)
    creature.components = { health = setmetatable({ owner = creature, current = index, maximum = 250 }, Health) }
    creatures["creature" .. index] = creature
end

for tick = 1, scale * 15 do
    for _, creature in pairs(creatures) do
        creature.components.health:change(tick % 11)
    end
end
return checksum
