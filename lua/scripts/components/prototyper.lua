local call = require("components/shared/upkeep").call

---A crafting station.
---@class Prototyper
---@field trees table<string, integer> The levels that it lends.
local Prototyper = Class(function(self, inst)
    self.inst = inst
    self.trees, self.doers, self.on = require("techtree").Create(), {}, false
    inst:AddTag("prototyper")
end)

function Prototyper:OnRemoveFromEntity()
    self.inst:RemoveTag("prototyper")
end

local function set_user(self, doer, using)
    self.doers[doer] = using
    if self.on ~= (next(self.doers) ~= nil) then
        self.on = not self.on
        call(self[self.on and "onturnon" or "onturnoff"], self.inst)
    end
end

function Prototyper:TurnOn(doer)
    set_user(self, doer, true)
end

function Prototyper:TurnOff(doer)
    set_user(self, doer, nil)
end

---@return boolean
function Prototyper:CanUsePrototyper(doer)
    return self.restrictedtag == nil or doer:HasTag(self.restrictedtag)
end

---@return table<string, integer>
function Prototyper:GetTechTrees()
    return shallowcopy(self.trees)
end

function Prototyper:Activate(doer, recipe)
    call(self.onactivate, self.inst, doer, recipe)
end

return Prototyper
