-- Something that can smoulder, burn for `burntime` and be put out. Its propagator, if it has one, spreads the fire.
local settag = require("util/settag")
local setters = require("util/setters")
local upkeep = require("components/shared/upkeep")

local SMOLDER_PERIOD = 2
local HEAT_RANGE = 12
-- Smouldering runs from one to twenty times as fast as the heat nearby goes from 20 to 90.
local MILD_HEAT, FIERCE_HEAT, FIERCE_PACE = 20, 90, 20
local CHARRED = 0.2

local function show_lightability(self, canlight)
    self.inst:AddOrRemoveTag("canlight", canlight)
    self.inst:AddOrRemoveTag("nolight", not canlight)
end

---@class Burnable
local Burnable = Class(
    function(self, inst)
        self.inst = inst
        self.flammability, self.extinguishimmediately, self.lightningimmune = 1, true, false
        self.fxdata, self.fxchildren, self.fxlevel = {}, {}, 1
        self.burning, self.smoldering, self.stokeablefire, self.canlight = false, false, false, true
    end,
    nil,
    {
        burning = settag("fire"),
        smoldering = settag("smolder"),
        stokeablefire = settag("stokeablefire"),
        ignorefuel = settag("burnableignorefuel"),
        canlight = show_lightability,
    }
)

for _, part in ipairs({ "flames", "control" }) do
    for name, method in pairs(require("components/burnable/" .. part)) do
        Burnable[name] = method
    end
end

setters(Burnable, {
    SetOnIgniteFn = "onignite",
    SetOnBurntFn = "onburnt",
    SetOnExtinguishFn = "onextinguish",
    SetOnSmolderingFn = "onsmoldering",
    SetOnStopSmolderingFn = "onstopsmoldering",
    SetBurnTime = "burntime",
})

---@return boolean
function Burnable:IsBurning()
    return self.burning
end

---@return boolean
function Burnable:IsSmoldering()
    return self.smoldering
end

local function can_catch(self)
    return not (self.burning or self.inst:HasTag("fireimmune"))
end

local function heat_around(inst)
    local x, y, z = inst.Transform:GetWorldPosition()
    local heat = 0
    for _, other in ipairs(TheSim:FindEntities(x, y, z, HEAT_RANGE)) do
        local propagator = other.components.propagator
        heat = heat + (propagator and propagator.currentheat or 0)
    end
    return heat
end

local function smolder(inst, self)
    local fierceness = math.min(1, math.max(0, (heat_around(inst) - MILD_HEAT) / (FIERCE_HEAT - MILD_HEAT)))
    self.smoldertimeremaining = self.smoldertimeremaining - SMOLDER_PERIOD * (1 + (FIERCE_PACE - 1) * fierceness)
    if self.smoldertimeremaining <= 0 then
        self:Ignite()
    end
end

---Starts to smoulder, and ignites unless that is stopped in time.
function Burnable:StartWildfire()
    if self.smoldering or not can_catch(self) then
        return
    end
    local inst = self.inst
    self.smoldering = true
    self.smoldertimeremaining = inst.components.propagator and inst.components.propagator.flashpoint
        or math.random(TUNING.MIN_SMOLDER_TIME, TUNING.MAX_SMOLDER_TIME)
    self.smolder_task = inst:DoPeriodicTask(SMOLDER_PERIOD, smolder, SMOLDER_PERIOD * math.random(), self)
    upkeep.call(self.onsmoldering, inst)
end

local function stop_spreading(inst, reset, heatpct)
    if inst.components.propagator then
        inst.components.propagator:StopSpreading(reset, heatpct)
    end
end

---@param heatpct? number the share of its flashpoint that it stays heated to
function Burnable:StopSmoldering(heatpct)
    if self.smoldering then
        self.smoldering = false
        upkeep.cancel(self, "smolder_task")
        stop_spreading(self.inst, true, heatpct)
        upkeep.call(self.onstopsmoldering, self.inst)
    end
end

---Stops the smouldering with an item, which is used up, or with bare hands, which hurts.
---@param smotherer EntityScript?
function Burnable:SmotherSmolder(smotherer)
    local has = smotherer and smotherer.components or {}
    if has.finiteuses then
        has.finiteuses:Use()
    elseif has.stackable then
        upkeep.use_one(smotherer)
    elseif has.health and has.combat then
        has.health:DoFireDamage(TUNING.SMOTHER_DAMAGE, nil, true)
        smotherer:PushEvent("burnt")
    end
    self:StopSmoldering(-1)
end

local function char(inst)
    local burnable = inst.components.burnable
    if burnable and burnable.burning and not burnable.nocharring and inst.AnimState then
        inst.AnimState:SetMultColour(CHARRED, CHARRED, CHARRED, 1)
    end
end

local function burn_out(inst, self)
    self.task = nil
    local living_plant, position = inst:HasTag("plant") and not inst:HasTag("burnt"), inst:GetPosition()
    inst:PushEvent("onburnt")
    upkeep.call(self.onburnt, inst)
    if inst.components.explosive then
        inst.components.explosive:OnBurnt()
    end
    if self.extinguishimmediately and inst:IsValid() then
        self:Extinguish()
    end
    if living_plant then
        TheWorld:PushEvent("plantkilled", { pos = position })
    end
end

local function burn_for(self, seconds)
    upkeep.cancel(self, "task")
    self.burnouttime = seconds and GetTime() + seconds
    self.task = seconds and self.inst:DoTaskInTime(seconds, burn_out, self)
end

---Restarts the countdown to burning out.
function Burnable:ExtendBurning()
    burn_for(self, self.burntime and self.burntime * (self:CalculateControlledBurnDuration() or 1))
end

local function is_careful(lighter)
    return lighter ~= nil and lighter:HasTag("controlled_burner")
end

---@param immediate? boolean
---@param source? EntityScript
---@param doer? EntityScript
function Burnable:Ignite(immediate, source, doer)
    if not can_catch(self) then
        return
    end
    local inst = self.inst
    self:StopSmoldering()
    self.burning, self.controlled_burn = true, (is_careful(doer) or is_careful(source)) and {} or nil
    self.stokeablefire = self:IsControlledBurn() and not inst.components.health
    inst:ListenForEvent("death", char)
    self:SpawnFX(immediate)
    inst:PushEvent("onignite", { source = source, doer = doer })
    upkeep.call(self.onignite, inst, source, doer)
    if not (self.burning and inst:IsValid()) then
        return
    end
    if inst.components.fueled and not self.ignorefuel then
        inst.components.fueled:StartConsuming()
    end
    if inst.components.propagator then
        inst.components.propagator:StartSpreading(source)
    end
    self:ExtendBurning()
end

---@param resetpropagator? boolean let it be heated to its flashpoint again
---@param heatpct? number
---@param smotherer? EntityScript an item that is used up
function Burnable:Extinguish(resetpropagator, heatpct, smotherer)
    self:StopSmoldering(heatpct)
    if smotherer and smotherer.components.finiteuses then
        smotherer.components.finiteuses:Use()
    elseif smotherer and smotherer.components.stackable then
        upkeep.use_one(smotherer)
    end
    if not self.burning then
        return
    end

    local inst = self.inst
    self.burning, self.controlled_burn, self.stokeablefire = false, nil, false
    burn_for(self, nil)
    inst:RemoveEventCallback("death", char)
    stop_spreading(inst, resetpropagator, heatpct)
    self:KillFX()
    if inst.components.fueled and not self.ignorefuel then
        inst.components.fueled:StopConsuming()
    end
    upkeep.call(self.onextinguish, inst)
    inst:PushEvent("onextinguish")
end

---@param dt number
function Burnable:LongUpdate(dt)
    if self.task then
        burn_for(self, math.max(0, self.burnouttime - GetTime() - dt))
    end
end

function Burnable:OnRemoveEntity()
    self:KillFX()
end

function Burnable:OnRemoveFromEntity()
    self:Extinguish()
    for _, tag in ipairs({ "canlight", "nolight", "burnableignorefuel" }) do
        self.inst:RemoveTag(tag)
    end
end

---@return string
function Burnable:GetDebugString()
    return self.smoldering and ("SMOLDERING %.2f"):format(self.smoldertimeremaining)
        or self.burning and "BURNING"
        or "NOT BURNING"
end

return Burnable
