-- The Lua side of an entity. Its methods are in entityscript/, by subject.
local replicas = require("entityscript/replicas")

---@class EntityScript
---@field entity Entity The engine's entity.
---@field GUID integer
---@field prefab? string
---@field components table<string, table>
---@field replica table<string, table>
---@field persists boolean Whether a save includes it.
---@field sg? StateGraphInstance
---@field brain? Brain
EntityScript = Class(function(self, entity)
    self.entity, self.GUID, self.spawntime = entity, entity:GetGUID(), GetTime()
    self.components, self.componentranks, self.replica = {}, {}, replicas.of(self)
    self.persists, self.inlimbo = true, false
    -- The engine says whether a new entity is awake on the next tick, and its brain waits for that.
    self.sleepstatepending, self._braindisabled = true, true
end)

require("entityscript/identity")
require("entityscript/components")
require("entityscript/events")
require("entityscript/tasks")
require("entityscript/scene")
require("entityscript/space")
require("entityscript/mind")
require("entityscript/acting")
require("entityscript/saving")
require("entityscript/conditions")
