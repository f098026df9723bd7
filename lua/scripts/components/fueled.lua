-- A store of fuel that runs down while `consuming`, split into `sections` that a fire shows as its size.
local setters = require("util/setters")
local upkeep = require("components/shared/upkeep")

local function refresh_tags(self)
    local tags = {}
    local fuel, max = self.currentfuel or 0, self.maxfuel or 0
    if fuel <= 0 then
        tags[1] = "fueldepleted"
    end
    for _, kind in ipairs({ self.fueltype, self.fueltype and self.secondaryfueltype }) do
        if kind == FUELTYPE.USAGE then
            tags[#tags + 1] = fuel < max and not self.no_sewing and "needssewing" or nil
        elseif self.accepting then
            tags[#tags + 1] = kind .. "_fueled"
        end
    end
    upkeep.own_tags(self, tags)
end

-- The level changes every second, and the tags only when it leaves or reaches either end.
local function on_level(self, fuel, previous)
    if not previous or math.min(fuel, previous) <= 0 or math.max(fuel, previous) >= (self.maxfuel or 0) then
        refresh_tags(self)
    end
end

---@class Fueled
local Fueled = Class(
    function(self, inst)
        self.inst = inst
        self.consuming, self.rate, self.period, self.sections, self.bonusmult = false, 1, 1, 1, 1
        self.rate_modifiers = SourceModifierList(inst)
        self.maxfuel, self.currentfuel = 0, 0
        self.accepting, self.fueltype = false, FUELTYPE.BURNABLE
    end,
    nil,
    {
        currentfuel = on_level,
        maxfuel = refresh_tags,
        accepting = refresh_tags,
        fueltype = refresh_tags,
        secondaryfueltype = refresh_tags,
        no_sewing = refresh_tags,
    }
)

setters(Fueled, {
    SetSections = "sections",
    SetSectionCallback = "sectionfn",
    SetDepletedFn = "depleted",
    SetMultiplierFn = "multfn",
    SetUpdateFn = "updatefn",
    SetTakeFuelFn = "ontakefuelfn",
    SetTakeFuelItemFn = "ontakefuelitemfn",
    SetCanTakeFuelItemFn = "cantakefuelitemfn",
})

---@return boolean
function Fueled:IsEmpty()
    return self.currentfuel <= 0
end

---@return boolean
function Fueled:IsFull()
    return self.maxfuel > 0 and self.currentfuel >= self.maxfuel
end

---@return number
function Fueled:GetPercent()
    return self.maxfuel > 0 and math.min(1, math.max(0, self.currentfuel / self.maxfuel)) or 0
end

---@return integer # 0 when empty
function Fueled:GetCurrentSection()
    return self:IsEmpty() and 0 or math.min(self.sections, math.floor(self:GetPercent() * self.sections) + 1)
end

---@return number
function Fueled:GetSectionPercent()
    return self:GetPercent() * self.sections - (self:GetCurrentSection() - 1)
end

---@return boolean # whether the section changed
local function set_level(self, fuel, doer)
    local before = self:GetCurrentSection()
    self.currentfuel = fuel
    local after = self:GetCurrentSection()
    if after ~= before then
        upkeep.call(self.sectionfn, after, before, self.inst, doer)
        self.inst:PushEvent("onfueldsectionchanged", { newsection = after, oldsection = before, doer = doer })
    end
    return after ~= before
end

---Sets the level, raising `maxfuel` to fit.
---@param fuel number
function Fueled:InitializeFuelLevel(fuel)
    self.maxfuel = math.max(self.maxfuel, fuel)
    set_level(self, fuel)
end

---@param amount number
---@param doer? EntityScript
function Fueled:DoDelta(amount, doer)
    if set_level(self, math.min(self.maxfuel, math.max(0, self.currentfuel + amount)), doer) and self:IsEmpty() then
        upkeep.call(self.depleted, self.inst)
    end
    self.inst:PushEvent("percentusedchange", { percent = self:GetPercent() })
end

---@param amount number
function Fueled:SetPercent(amount)
    self:DoDelta(amount * self.maxfuel - self.currentfuel)
end

---@param amount integer
function Fueled:ChangeSection(amount)
    self:DoDelta(amount * self.maxfuel / self.sections - 1)
end

function Fueled:MakeEmpty()
    if not self:IsEmpty() then
        self:DoDelta(-self.currentfuel)
    end
end

---@param item EntityScript?
---@return boolean
function Fueled:CanAcceptFuelItem(item)
    -- As in the game, an item that is no fuel of any type is an error.
    local kind = self.accepting and item and item.components.fuel.fueltype
    return kind and (kind == self.fueltype or kind == self.secondaryfueltype) or false
end

---Uses the item up.
---@param item EntityScript
---@param doer? EntityScript
---@return boolean?
function Fueled:TakeFuelItem(item, doer)
    local inst = self.inst
    if
        not self:CanAcceptFuelItem(item) or (self.cantakefuelitemfn and not self.cantakefuelitemfn(inst, item, doer))
    then
        return nil
    end
    local value = item.components.fuel.fuelvalue * self.bonusmult * (upkeep.call(self.multfn, inst, item) or 1)
    value = value * (item:GetIsWet() and TUNING.WET_FUEL_PENALTY or 1)
    self:DoDelta(value, doer)
    item.components.fuel:Taken(inst)
    upkeep.call(self.ontakefuelitemfn, inst, item, value, doer)
    item:Remove()
    upkeep.call(self.ontakefuelfn, inst, value)
    inst:PushEvent("takefuel", { fuelvalue = value })
    return true
end

---@param dt number
function Fueled:DoUpdate(dt)
    if self.consuming then
        self:DoDelta(-dt * self.rate * self.rate_modifiers:Get())
    end
    if self:IsEmpty() then
        self:StopConsuming()
    end
    upkeep.call(self.updatefn, self.inst)
end

Fueled.LongUpdate = Fueled.DoUpdate

local function on_tick(_, self, dt)
    self:DoUpdate(dt)
end

---Charges `firstperiod` seconds of fuel (`firstperiodfull` when full) each time it starts consuming.
---@param firstperiod number
---@param firstperiodfull? number
function Fueled:SetFirstPeriod(firstperiod, firstperiodfull)
    self.firstperiod, self.firstperiodfull = firstperiod, firstperiodfull
end

function Fueled:StartConsuming()
    self.consuming = true
    if not self.task then
        self.task = self.inst:DoPeriodicTask(self.period, on_tick, nil, self, self.period)
        local charge = self:IsFull() and self.firstperiodfull or self.firstperiod
        self.firstperiodtask = charge and self.inst:DoTaskInTime(0, on_tick, self, charge)
    end
end

function Fueled:StopConsuming()
    self.consuming = false
    upkeep.cancel(self, "task")
    upkeep.cancel(self, "firstperiodtask")
end

function Fueled:OnSave()
    return self.currentfuel ~= self.maxfuel and { fuel = self.currentfuel } or nil
end

function Fueled:OnLoad(data)
    if data.fuel then
        self:InitializeFuelLevel(math.max(0, data.fuel))
    end
end

function Fueled:OnRemoveFromEntity()
    self:StopConsuming()
    upkeep.own_tags(self, {})
end

---@return string
function Fueled:GetDebugString()
    return ("%s %.2f/%.2f (-%.2f)"):format(self.consuming and "ON" or "OFF", self.currentfuel, self.maxfuel, self.rate)
end

return Fueled
