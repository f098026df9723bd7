-- A coat that can be brushed, and sheds a prize for every `regrowthdays` since the last time, up to `max`.

---@class Brushable
local Brushable = Class(function(self, inst)
    self.inst = inst
    self.brushable, self.max, self.lastbrushcycle = true, 0, 0
end, nil, { brushable = require("util/settag")("brushable") })

require("util/setters")(Brushable, { SetOnBrushed = "onbrushfn" })

---@param brushable boolean
---@param reset boolean? start the regrowth afresh
function Brushable:SetBrushable(brushable, reset)
    self.brushable = brushable
    self.lastbrushcycle = reset and TheWorld.state.cycles or self.lastbrushcycle
end

---@return integer
function Brushable:CalculateNumPrizes()
    local days = TheWorld.state.cycles - self.lastbrushcycle
    return self.prize and math.min(self.max, math.floor(days / (self.regrowthdays or 1))) or 0
end

---@param doer EntityScript
function Brushable:Brush(doer)
    local inst, count = self.inst, self:CalculateNumPrizes()
    for _ = 1, count do
        doer.components.inventory:GiveItem(SpawnPrefab(self.prize), nil, inst:GetPosition())
        self.lastbrushcycle = TheWorld.state.cycles
    end
    require("components/shared/upkeep").call(self.onbrushfn, inst, doer, count)
    inst:PushEvent("brushed", { doer = doer, numprizes = count })
end

function Brushable:OnSave()
    return { lastbrushcycle = self.lastbrushcycle, brushable = self.brushable }
end

function Brushable:OnLoad(data)
    self.lastbrushcycle, self.brushable = data.lastbrushcycle, data.brushable
end

return Brushable
