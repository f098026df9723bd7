-- Food that goes from "fresh" through "stale" to "spoiled" (its tags), and at last turns into `onperishreplacement`.
local setters = require("util/setters")
local spoilage_rate = require("components/perishable/rate")
local upkeep = require("components/shared/upkeep")

local PERIOD = 10
local FIRST_CHECK_SPREAD = 2

local function show_freshness(self)
    local percent = self:GetPercent()
    local tag = percent >= TUNING.PERISH_FRESH and "fresh" or percent > TUNING.PERISH_STALE and "stale" or "spoiled"
    if self.perishtime and self.perishremainingtime and not self.inst:HasTag(tag) then
        upkeep.own_tags(self, { tag })
        self.inst:PushEvent("forceperishchange")
    end
end

---@class Perishable
local Perishable = Class(function(self, inst)
    self.inst = inst
    self.frozenfiremult, self.localPerishMultiplyer = false, 1 -- the game's spelling
end, nil, { perishtime = show_freshness, perishremainingtime = show_freshness })

setters(Perishable, { SetOnPerishFn = "perishfn", SetLocalMultiplier = "localPerishMultiplyer" })

for method, tag in pairs({ IsFresh = "fresh", IsStale = "stale", IsSpoiled = "spoiled" }) do
    Perishable[method] = function(self)
        return self.inst:HasTag(tag)
    end
end

---@return number
function Perishable:GetLocalMultiplier()
    return self.localPerishMultiplyer
end

---@return number
function Perishable:GetPercent()
    local total, left = self.perishtime, self.perishremainingtime
    return total and left and total > 0 and math.min(1, left / total) or 0
end

local function set_remaining(self, seconds)
    self.perishremainingtime = math.min(self.perishtime, math.max(0, seconds))
    self.inst:PushEvent("perishchange", { percent = self:GetPercent() })
end

---@param time number
function Perishable:SetPerishTime(time)
    self.perishtime, self.perishremainingtime = time, time
end

---Changes the shelf life and keeps the freshness.
---@param newtime number
function Perishable:SetNewMaxPerishTime(newtime)
    local percent = self:GetPercent()
    self.perishtime, self.perishremainingtime = newtime, newtime * percent
end

---@param percent number
function Perishable:SetPercent(percent)
    if self.perishtime then
        set_remaining(self, percent * self.perishtime)
    end
    if self.updatetask then
        self:StartPerishing()
    end
end

---@param amount number
function Perishable:ReducePercent(amount)
    self:SetPercent(self:GetPercent() - amount)
end

---@param time number
function Perishable:AddTime(time)
    if self.perishtime then
        set_remaining(self, self.perishremainingtime + time)
    end
end

---Averages in `number` items with `timeleft` each, which are about to join the stack.
---@param number integer
---@param timeleft number
function Perishable:Dilute(number, timeleft)
    local stack = self.inst.components.stackable
    if stack then
        local size = stack:StackSize()
        set_remaining(self, (size * self.perishremainingtime + number * timeleft) / (size + number))
    end
end

local function age(self, dt)
    if self.perishremainingtime then
        set_remaining(self, self.perishremainingtime - dt * spoilage_rate(self))
        if self.perishremainingtime <= 0 then
            self:Perish()
        end
    end
end

local function on_tick(_, self)
    local elapsed = GetTime() - self.lastchecktime
    self.lastchecktime = GetTime()
    age(self, elapsed)
end

function Perishable:StartPerishing()
    self:StopPerishing()
    self.lastchecktime = GetTime()
    self.updatetask = self.inst:DoPeriodicTask(PERIOD, on_tick, FIRST_CHECK_SPREAD * math.random(), self)
end

function Perishable:StopPerishing()
    upkeep.cancel(self, "updatetask")
end

---@return boolean
function Perishable:IsPerishing()
    return self.updatetask ~= nil
end

---@param dt number
function Perishable:LongUpdate(dt)
    if self.updatetask then
        age(self, dt)
    end
end

local function replace(self, remains)
    local inst = self.inst
    if remains.components.stackable and inst.components.stackable then
        remains.components.stackable:SetStackSize(inst.components.stackable:StackSize())
    end
    remains.Transform:SetPosition(inst.Transform:GetWorldPosition())
    upkeep.call(self.onreplacedfn, inst, remains)

    local owner = inst.components.inventoryitem and inst.components.inventoryitem.owner
    local storage = owner and (owner.components.inventory or owner.components.container)
    local slot = storage and storage:GetItemSlot(inst)
    inst:Remove()
    if storage then
        storage:GiveItem(remains, slot)
    end
end

function Perishable:Perish()
    local inst = self.inst
    self:StopPerishing()
    upkeep.call(self.perishfn, inst)
    inst:PushEvent("perished")
    local remains = inst:IsValid() and self.onperishreplacement and SpawnPrefab(self.onperishreplacement)
    if remains then
        replace(self, remains)
    end
end

function Perishable:OnSave()
    return { time = self.perishremainingtime, paused = not self.updatetask or nil }
end

function Perishable:OnLoad(data)
    if data.time then
        self.perishremainingtime = data.time
        self[data.paused and "StopPerishing" or "StartPerishing"](self)
    end
end

function Perishable:OnRemoveFromEntity()
    self:StopPerishing()
    upkeep.own_tags(self, {})
end

---@return string
function Perishable:GetDebugString()
    return ("%s %.2fs"):format(self.updatetask and "Perishing" or "Paused", self.perishremainingtime or 0)
end

return Perishable
