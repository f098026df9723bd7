-- A creature that is at home both ashore and at sea, and has the tag "swimming" at sea.
local upkeep = require("components/shared/upkeep")

local CHECK_PERIOD = 0.25

local function check(_, self)
    self:OnUpdate()
end

---@class AmphibiousCreature
local AmphibiousCreature = Class(function(self, inst)
    self.inst, self.in_water, self.transitiondistance = inst, false, 2.5
    self:OnEntityWake()
end)

require("util/setters")(AmphibiousCreature, {
    SetEnterWaterFn = "enterwaterfn",
    SetExitWaterFn = "exitwaterfn",
    SetTransitionDistance = "transitiondistance",
})

function AmphibiousCreature:OnEntityWake()
    self.task = self.task or self.inst:DoPeriodicTask(CHECK_PERIOD, check, 0, self)
end

function AmphibiousCreature:OnEntitySleep()
    upkeep.cancel(self, "task")
end

AmphibiousCreature.OnRemoveFromEntity = AmphibiousCreature.OnEntitySleep

---@param land string
---@param ocean string
function AmphibiousCreature:SetBanks(land, ocean)
    self.land_bank, self.ocean_bank = land, ocean
end

---@return number
function AmphibiousCreature:GetTransitionDistance()
    return self.transitiondistance
end

---@return boolean # whether going to the point would take it out of the element that it is in
function AmphibiousCreature:ShouldTransition(x, z)
    return self.in_water == TheWorld.Map:IsVisualGroundAtPoint(x, 0, z)
end

function AmphibiousCreature:OnUpdate()
    local x, _, z = self.inst.Transform:GetWorldPosition()
    if self:ShouldTransition(x, z) then
        self[self.in_water and "OnExitOcean" or "OnEnterOcean"](self)
    end
end

local function cross(self, in_water, bank, callback)
    if self.in_water ~= in_water then
        self.in_water = in_water
        self.inst:AddOrRemoveTag("swimming", in_water)
        if bank then
            self.inst.AnimState:SetBank(bank)
        end
        upkeep.call(callback, self.inst)
    end
end

function AmphibiousCreature:OnEnterOcean()
    cross(self, true, self.ocean_bank, self.enterwaterfn)
end

function AmphibiousCreature:OnExitOcean()
    cross(self, false, self.land_bank, self.exitwaterfn)
end

---@return string
function AmphibiousCreature:GetDebugString()
    return self.in_water and "at sea" or "ashore"
end

return AmphibiousCreature
