-- Keeps the list of what asks for the camera's attention. There is no camera to move.
local order = require("util/order")

---@class FocalPoint
---@field targets table<EntityScript, table<string, table>> requests, by source and id
local FocalPoint = Class(function(self, inst)
    self.inst, self.targets = inst, {}
    self._onsourceremoved = function(source)
        self:StopFocusSource(source)
    end
end)

local UNNAMED = "_default_"

---@param source EntityScript
---@param id string?
---@param target EntityScript? the source by default
function FocalPoint:StartFocusSource(source, id, target, minrange, maxrange, priority, updater)
    if not self.targets[source] then
        self.targets[source] = {}
        self.inst:ListenForEvent("onremove", self._onsourceremoved, source)
    end
    local request = { source = source, id = id or UNNAMED, target = target or source, updater = updater }
    request.minrange, request.maxrange, request.priority = minrange, maxrange, priority
    self.targets[source][request.id] = request
end

---@param source EntityScript
---@param id string? every request of the source by default
function FocalPoint:StopFocusSource(source, id)
    local requests = self.targets[source]
    if requests and id then
        requests[id] = nil
    end
    if requests and not (id and next(requests)) then
        self.targets[source] = nil
        self.inst:RemoveEventCallback("onremove", self._onsourceremoved, source)
    end
end

function FocalPoint:RemoveAllFocusSources()
    for _, source in ipairs(order.keys(self.targets)) do
        self:StopFocusSource(source)
    end
end

return FocalPoint
