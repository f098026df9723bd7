local upkeep = require("components/shared/upkeep")

local VICTIMS = { "monster", "character", "animal" }
local SPARED = { "notraptrigger", "flying", "ghost", "playerghost", "spawnprotection" }

local function show_state(self)
    self.inst:AddOrRemoveTag("minesprung", self.issprung and not self.inactive)
    self.inst:AddOrRemoveTag("mineactive", self.issprung == false and self.inactive == false)
end

local function on_taken(inst)
    inst.components.mine:Deactivate()
end

---A trap that, once set, looks about every second or so for something to go off under.
---@class Mine
---@field alignment string? The tag of those whom it spares.
local Mine = Class(function(self, inst)
    self.inst = inst
    self.alignment = "player"
    self.inactive, self.issprung = true, false
    inst:ListenForEvent("onputininventory", on_taken)
    inst:ListenForEvent("onpickup", on_taken)
end, nil, { inactive = show_state, issprung = show_state })

require("util/setters")(Mine, {
    SetAlignment = "alignment",
    SetOnDeactivateFn = "ondeactivate",
    SetOnExplodeFn = "onexplode",
    SetOnResetFn = "onreset",
    SetOnSprungFn = "onsetsprung",
    SetRadius = "radius",
    SetTestTimeFn = "testtimefn",
})

function Mine:SetReusable(reusable)
    self.inst:AddOrRemoveTag("mine_not_reusable", not reusable)
end

local function is_victim(other, inst)
    return not upkeep.is_dead(other) and other.components.combat:CanBeAttacked(inst)
end

local function look(inst, self)
    local spared = JoinArrays(SPARED, { self.alignment })
    local victim = self.radius and FindEntity(inst, self.radius, is_victim, { "_combat" }, spared, VICTIMS)
    if victim then
        self:Explode(victim)
    end
end

function Mine:StartTesting()
    self:StopTesting()
    local period = upkeep.call(self.testtimefn, self.inst) or 1 + math.random()
    self.testtask = self.inst:DoPeriodicTask(period, look, 0.9 + 0.1 * math.random(), self)
end

function Mine:StopTesting()
    upkeep.cancel(self, "testtask")
end

local function become(self, inactive, sprung, target)
    self:StopTesting()
    self.inactive, self.issprung, self.target = inactive, sprung, target
end

---Sets the trap.
function Mine:Reset()
    become(self, false, false)
    upkeep.call(self.onreset, self.inst)
    self:StartTesting()
end

function Mine:Deactivate()
    become(self, true, false)
    upkeep.call(self.ondeactivate, self.inst)
end

---Leaves it sprung, with no victim.
function Mine:Spring()
    become(self, false, true)
    upkeep.call(self.onsetsprung, self.inst)
end

function Mine:Explode(target)
    become(self, false, true, target)
    upkeep.call(self.onexplode, self.inst, target)
end

---@return EntityScript?
function Mine:GetTarget()
    return self.target
end

function Mine:OnSave()
    return self.issprung and { sprung = true } or self.inactive and { inactive = true } or nil
end

function Mine:OnLoad(data)
    self[data.sprung and "Spring" or data.inactive and "Deactivate" or "Reset"](self)
end

function Mine:OnRemoveFromEntity()
    become(self, true, false)
    self:SetReusable(true)
    self.inst:RemoveEventCallback("onputininventory", on_taken)
    self.inst:RemoveEventCallback("onpickup", on_taken)
end

return Mine
