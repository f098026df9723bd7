-- An entity that stands for a lasting effect, good or bad, on a debuffable target.
local setters = require("util/setters")
local upkeep = require("components/shared/upkeep")

---@class Debuff
local Debuff = Class(function(self, inst)
    self.inst = inst
end)

setters(Debuff, {
    SetAttachedFn = "onattachedfn",
    SetDetachedFn = "ondetachedfn",
    SetExtendedFn = "onextendedfn",
    SetChangeFollowSymbolFn = "onchangefollowsymbolfn",
})

---Takes the effect off its target.
function Debuff:Stop()
    local debuffable = self.target and self.target.components.debuffable
    if debuffable then
        debuffable:RemoveDebuff(self.name)
    end
end

---@param name string
---@param target EntityScript
---@param ... any the follow symbol and offset, data, and who applied it
function Debuff:AttachTo(name, target, ...)
    self.name, self.target = name, target
    upkeep.call(self.onattachedfn, self.inst, target, ...)
end

---@param ... any as for AttachTo
function Debuff:Extend(...)
    upkeep.call(self.onextendedfn, self.inst, self.target, ...)
end

---@param followsymbol string
---@param followoffset Vector3
function Debuff:ChangeFollowSymbol(followsymbol, followoffset)
    upkeep.call(self.onchangefollowsymbolfn, self.inst, self.target, followsymbol, followoffset)
end

function Debuff:OnDetach()
    local former = self.target
    self.name, self.target = nil, nil
    upkeep.call(self.ondetachedfn, self.inst, former)
end

return Debuff
