local upkeep = require("components/shared/upkeep")

local function show_ripeness(self)
    self.inst:AddOrRemoveTag("harvestable", self.enabled and (self.produce or 0) > 0)
end

---A store of one product that fills a unit at a time, as a bee box does.
---@class Harvestable
local Harvestable = Class(function(self, inst)
    self.inst = inst
    self.maxproduce = 1
    self.produce = 0
    self.enabled = true
end, nil, { enabled = show_ripeness, produce = show_ripeness })

require("util/setters")(Harvestable, {
    SetCanHarvestFn = "can_harvest_fn",
    SetDoMagicGrowthFn = "domagicgrowthfn",
    SetGrowTime = "growtime",
    SetOnGrowFn = "ongrowfn",
    SetOnHarvestFn = "onharvestfn",
})

---Empties the store.
function Harvestable:SetProduct(product, most)
    self.product, self.maxproduce = product, most or 1
    self.produce = 0
end

function Harvestable:SetUp(product, most, seconds, onharvest, ongrow)
    self:SetProduct(product, most)
    self.growtime, self.onharvestfn, self.ongrowfn = seconds, onharvest, ongrow
    self:StartGrowing()
end

function Harvestable:Enable()
    self.enabled = true
end

function Harvestable:Disable()
    self.enabled = false
end

---@return boolean
function Harvestable:CanBeHarvested()
    return self.enabled and self.produce > 0
end

---@return boolean
function Harvestable:IsMagicGrowable()
    return self.domagicgrowthfn ~= nil
end

function Harvestable:DoMagicGrowth(doer)
    upkeep.call(self.domagicgrowthfn, self.inst, doer)
end

local function time_left(self)
    return self.targettime and math.max(self.targettime - GetTime(), 0) or self.pausetime
end

function Harvestable:StopGrowing()
    upkeep.cancel(self, "task")
    self.targettime = nil
end

function Harvestable:PauseGrowing()
    self.pausetime = time_left(self)
    self:StopGrowing()
end

local function on_due(_, self)
    self:Grow()
end

---@param seconds number? By default what was left at a pause, or else the whole time.
function Harvestable:StartGrowing(seconds)
    seconds = seconds or self.pausetime or self.growtime
    self:StopGrowing()
    self.pausetime = nil
    if seconds then
        self.task, self.targettime = self.inst:DoTaskInTime(seconds, on_due, self), GetTime() + seconds
    end
end

---@return boolean grew
function Harvestable:Grow()
    if self.produce >= self.maxproduce then
        return false
    end
    self.produce = self.produce + 1
    upkeep.call(self.ongrowfn, self.inst, self.produce)
    self[self.produce < self.maxproduce and "StartGrowing" or "StopGrowing"](self)
    return true
end

---@return boolean? harvested
---@return string? reason
function Harvestable:Harvest(picker)
    if not self:CanBeHarvested() then
        return nil
    elseif self.can_harvest_fn then
        local allowed, reason = self.can_harvest_fn(self.inst, picker)
        if not allowed then
            return false, reason
        end
    end
    local count = self.produce
    self.produce = 0
    upkeep.call(self.onharvestfn, self.inst, picker, count)
    if self.product and picker then
        picker:PushEvent("harvestsomething", { object = self.inst })
    end
    for _ = 1, self.product and count or 0 do
        upkeep.deliver(SpawnPrefab(self.product), picker, self.inst)
    end
    self:StartGrowing()
    return true
end

function Harvestable:OnSave()
    return { produce = self.produce, [self.pausetime and "pausetime" or "time"] = time_left(self) }
end

function Harvestable:OnLoad(data)
    self.produce = data.produce
    self:StartGrowing(data.pausetime or data.time)
    if data.pausetime then
        self:PauseGrowing()
    end
end

function Harvestable:OnRemoveFromEntity()
    self:StopGrowing()
    self.inst:RemoveTag("harvestable")
end

return Harvestable
