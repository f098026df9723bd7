-- What happens when a ghost haunts an entity. It stays `haunted` through a cooldown, and may `panic` meanwhile.
local settag = require("util/settag")
local setters = require("util/setters")
local upkeep = require("components/shared/upkeep")

local function always()
    return true
end

---@class Hauntable
local Hauntable = Class(function(self, inst)
    self.inst = inst
    self.onhaunt, self.haunted, self.no_wipe_value, self.usefx = always, false, false, true
    self.cooldowntimer, self.cooldown_on_successful_haunt = 0, true
    self.panic, self.panictimer = false, 0
end, nil, { haunted = settag("haunted") })

setters(Hauntable, { SetOnHauntFn = "onhaunt", SetOnUnHauntFn = "onunhaunt" })

---@param val number?
function Hauntable:SetHauntValue(val)
    if val then
        self.hauntvalue, self.no_wipe_value = val, true
    end
end

local function cool_down(self, seconds)
    self.haunted, self.cooldowntimer = true, seconds
    self.inst:StartUpdatingComponent(self)
end

---@param panictime? number
function Hauntable:Panic(panictime)
    self.panic, self.panictimer = true, math.max(self.panictimer, panictime or TUNING.HAUNT_PANIC_TIME_SMALL)
    cool_down(self, self.panictimer)
end

---@param doer EntityScript?
function Hauntable:DoHaunt(doer)
    local inst = self.inst
    if self.onhaunt then
        local worked = self.onhaunt(inst, doer)
        if worked and doer and self.hauntvalue == TUNING.HAUNT_INSTANT_REZ and doer:HasTag("playerghost") then
            doer:PushEvent("respawnfromghost", { source = inst })
        end
        if worked and doer and not self.no_wipe_value then
            self.hauntvalue = nil
        end
        if inst:IsValid() and (not worked or self.cooldown_on_successful_haunt) then
            cool_down(self, self.cooldown or TUNING[worked and "HAUNT_COOLDOWN_MEDIUM" or "HAUNT_COOLDOWN_SMALL"])
        end
    end
    inst:PushEvent("haunted")
end

---@param dt number
function Hauntable:OnUpdate(dt)
    self.cooldowntimer, self.panictimer = math.max(0, self.cooldowntimer - dt), math.max(0, self.panictimer - dt)
    self.panic = self.panic and self.panictimer > 0
    if self.haunted and self.cooldowntimer == 0 then
        self.haunted = false
        upkeep.call(self.onunhaunt, self.inst)
    end
    if not (self.haunted or self.panic) then
        self.inst:StopUpdatingComponent(self)
    end
end

function Hauntable:OnRemoveFromEntity()
    self.haunted = false
end

return Hauntable
