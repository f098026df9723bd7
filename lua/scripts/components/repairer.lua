-- An item that mends a repairable of the same `repairmaterial`. Tagged "<what it mends>_<material>".
local upkeep = require("components/shared/upkeep")

local KINDS = {
    { field = "workrepairvalue", prefix = "work_" },
    { field = "healthrepairvalue", prefix = "health_" },
    { field = "healthrepairpercent", prefix = "health_" },
    { field = "perishrepairpercent", prefix = "freshen_" },
    { field = "finiteusesrepairvalue", prefix = "finiteuses_" },
}

local function refresh_tags(self)
    local tags = { "repairer" }
    for _, kind in ipairs(self.repairmaterial and KINDS or {}) do
        tags[#tags + 1] = (self[kind.field] or 0) > 0 and kind.prefix .. self.repairmaterial or nil
    end
    upkeep.own_tags(self, tags)
end

local properties = { repairmaterial = refresh_tags }
for _, kind in ipairs(KINDS) do
    properties[kind.field] = refresh_tags
end

---@class Repairer
local Repairer = Class(function(self, inst)
    self.inst = inst
    for _, kind in ipairs(KINDS) do
        self[kind.field] = 0
    end
end, nil, properties)

function Repairer:OnRemoveFromEntity()
    upkeep.own_tags(self, {})
end

return Repairer
