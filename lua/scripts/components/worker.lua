---Lets a creature work with no tool.
---@class Worker
local Worker = Class(function(self, inst)
    self.inst = inst
    self.actions = {}
end)

require("util/include")(Worker, "components/shared/working")

return Worker
