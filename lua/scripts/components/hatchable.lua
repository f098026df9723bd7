-- An egg. Kept as warm as it likes, it cracks ("crack"), grows ("comfy") and hatches ("hatch"); kept otherwise after
-- cracking it suffers ("uncomfy") and at last dies ("dead").
local upkeep = require("components/shared/upkeep")

local HEATER_TAGS, HIDDEN_TAGS = { "HASHEATER" }, { "INLIMBO" }

---@class Hatchable
local Hatchable = Class(function(self, inst)
    self.inst = inst
    self.state, self.progress, self.discomfort, self.delay = "unhatched", 0, 0, false
    self.cracktime, self.hatchtime, self.hatchfailtime = 10, 600, 60
    self:SetHeaterPrefs(false, nil, true)
    self:SetChillerPrefs(false, false, false)
end)

require("util/setters")(Hatchable, {
    SetCrackTime = "cracktime",
    SetHatchFailTime = "hatchfailtime",
    SetHatchTime = "hatchtime",
    SetOnState = "onstatefn",
})

-- For each phase: true if it needs one, false if it cannot bear one, nil if it does not mind.
for kind, field in pairs({ Heater = "heater_prefs", Chiller = "chiller_prefs" }) do
    Hatchable["Set" .. kind .. "Prefs"] = function(self, day, dusk, night)
        self[field] = { day = day, dusk = dusk, night = night }
    end
    Hatchable["Get" .. kind .. "Pref"] = function(self, phase)
        return self[field][phase]
    end
end

---@param state string
---@param forcestateupdate boolean? tell the prefab even if the state is no different
function Hatchable:OnState(state, forcestateupdate)
    if forcestateupdate or state ~= self.state then
        self.state = state
        upkeep.call(self.onstatefn, self.inst, state)
    end
end

local function resume(_, self)
    self.delay = false
end

---@param time number seconds for which nothing changes
function Hatchable:Delay(time)
    self.delay = true
    self.inst:DoTaskInTime(time, resume, self)
end

local function on_tick(_, self)
    self:OnUpdate(TUNING.HATCH_UPDATE_PERIOD)
end

function Hatchable:StartUpdating()
    if not self.task and self.state ~= "dead" and self.state ~= "hatch" then
        self.task = self.inst:DoPeriodicTask(TUNING.HATCH_UPDATE_PERIOD, on_tick, 0, self)
    end
end

function Hatchable:StopUpdating()
    upkeep.cancel(self, "task")
end

local function feel(self)
    local inst, heated, chilled = self.inst, false, false
    local x, y, z = inst.Transform:GetWorldPosition()
    for _, source in ipairs(TheSim:FindEntities(x, y, z, TUNING.HATCH_CAMPFIRE_RADIUS, HEATER_TAGS, HIDDEN_TAGS)) do
        local heater = source.components.heater
        heated = heated or (heater ~= nil and heater:IsExothermic() and (heater:GetHeat(inst) or 0) > 0)
        chilled = chilled or (heater ~= nil and heater:IsEndothermic())
    end
    local heat, chill = self:GetHeaterPref(TheWorld.state.phase), self:GetChillerPref(TheWorld.state.phase)
    self.toohot = (heated and heat == false) or (chill == true and not chilled)
    self.toocold = (chilled and chill == false) or (heat == true and not heated)
    return heated
end

local function finish(self, state)
    self:StopUpdating()
    self:OnState(state)
end

---@param dt number
function Hatchable:OnUpdate(dt)
    if self.delay then
        return
    end
    local heated = feel(self)
    if self.state == "unhatched" then
        self.progress = heated and not self.toohot and self.progress + dt or 0
        if self.progress >= self.cracktime then
            self.progress = 0
            self:OnState("crack")
        end
    elseif self.toohot or self.toocold then
        self.discomfort = self.discomfort + dt
        self:OnState("uncomfy")
        if self.discomfort >= self.hatchfailtime then
            finish(self, "dead")
        end
    else
        self.discomfort = math.max(0, self.discomfort - dt)
        self.progress = self.progress + (self.discomfort == 0 and dt or 0)
        self:OnState("comfy")
        if self.progress >= self.hatchtime then
            finish(self, "hatch")
        end
    end
end

function Hatchable:OnSave()
    return { state = self.state, progress = self.progress, discomfort = self.discomfort }
end

function Hatchable:OnLoad(data)
    self.state, self.progress, self.discomfort = data.state, data.progress, data.discomfort
end

---@return string
function Hatchable:GetDebugString()
    return ("%s, progress %d, discomfort %d"):format(self.state, self.progress, self.discomfort)
end

return Hatchable
