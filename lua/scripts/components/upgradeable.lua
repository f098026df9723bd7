local upkeep = require("components/shared/upkeep")

local function show_need(self)
    local is_open = self.upgradetype and self.stage and self.numstages and self.stage < self.numstages
    upkeep.own_tags(self, { is_open and self.upgradetype .. "_upgradeable" or nil })
end

---Something that rises through stages as it is given upgraders.
---@class Upgradeable
---@field onstageadvancefn fun(inst: EntityScript)?
local Upgradeable = Class(function(self, inst)
    self.inst = inst
    self.numupgrades, self.upgradesperstage = 0, 5
    self.stage, self.numstages, self.upgradetype = 1, 3, UPGRADETYPES.DEFAULT
end, nil, { numstages = show_need, stage = show_need, upgradetype = show_need })

require("util/setters")(Upgradeable, {
    SetCanUpgradeFn = "canupgradefn",
    SetOnUpgradeFn = "onupgradefn",
    SetStage = "stage",
})

---@return integer
function Upgradeable:GetStage()
    return self.stage
end

function Upgradeable:AdvanceStage()
    self.stage, self.numupgrades = self.stage + 1, 0
    return upkeep.call(self.onstageadvancefn, self.inst)
end

---@return boolean
---@return string? reason
function Upgradeable:CanUpgrade()
    local allowed, reason = true, nil
    if self.canupgradefn then
        allowed, reason = self.canupgradefn(self.inst)
    end
    return allowed and self.stage < self.numstages, reason
end

---Uses up one of `item`.
---@return true
function Upgradeable:Upgrade(item, doer)
    self.numupgrades = self.numupgrades + item.components.upgrader.upgradevalue
    upkeep.use_one(item)
    upkeep.call(self.onupgradefn, self.inst, doer, item)
    if self.numupgrades >= self.upgradesperstage then
        self:AdvanceStage()
    end
    return true
end

function Upgradeable:OnSave()
    return { stage = self.stage, numupgrades = self.numupgrades }
end

function Upgradeable:OnLoad(data)
    self.stage, self.numupgrades = data.stage, data.numupgrades
end

return Upgradeable
