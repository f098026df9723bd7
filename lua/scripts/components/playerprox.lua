-- Calls `onnear` when a player comes within `near`, and `onfar` when they go beyond `far`. Idle while asleep.
local order = require("util/order")
local setters = require("util/setters")
local upkeep = require("components/shared/upkeep")

local function players_within(self, range)
    local x, y, z = self.inst.Transform:GetWorldPosition()
    return FindPlayersInRange(x, y, z, range, self.alivemode)
end

local function set_close(self, close, player)
    if close ~= self.isclose then
        self.isclose = close
        upkeep.call(self[close and "onnear" or "onfar"], self.inst, player)
    end
end

-- Each mode is one check, called with the entity and the component.
local Modes = {}

function Modes.AnyPlayer(_, self)
    local player = players_within(self, self.isclose and self.far or self.near)[1]
    set_close(self, player ~= nil, player)
end

function Modes.AllPlayers(inst, self)
    local before, now = self.closeplayers, {}
    for _, player in ipairs(players_within(self, self.far)) do
        now[player] = (before[player] or inst:IsNear(player, self.near)) or nil
    end
    self.closeplayers, self.isclose = now, next(now) ~= nil
    for _, player in ipairs(order.keys(now)) do
        upkeep.call(not before[player] and self.onnear, inst, player)
    end
    for _, player in ipairs(order.keys(before)) do
        upkeep.call(not now[player] and self.onfar, inst, player)
    end
end

function Modes.SpecificPlayer(inst, self)
    local target = self.target
    set_close(self, target ~= nil and inst:IsNear(target, self.isclose and self.far or self.near), target)
end

function Modes.LockAndKeepPlayer(inst, self)
    if not self.target then
        self:SetTarget(players_within(self, self.near)[1])
    end
    Modes.SpecificPlayer(inst, self)
end

function Modes.LockOnPlayer(inst, self)
    Modes.LockAndKeepPlayer(inst, self)
    if not self.isclose then
        self:SetTarget(nil)
    end
end

---@class PlayerProx
local PlayerProx = Class(function(self, inst, targetmode, target)
    self.inst = inst
    self.near, self.far, self.period = 2, 3, 10 * FRAMES
    self.isclose, self.closeplayers = false, {}
    function self._ontargetleft()
        self:SetTarget(nil)
        upkeep.call(self.losttargetfn)
    end
    self:SetTargetMode(targetmode or Modes.AnyPlayer, target)
end)

PlayerProx.TargetModes = Modes
PlayerProx.AliveModes = { AliveOnly = true, DeadOnly = false }

setters(PlayerProx, {
    SetOnPlayerNear = "onnear",
    SetOnPlayerFar = "onfar",
    SetLostTargetFn = "losttargetfn",
    SetPlayerAliveMode = "alivemode",
})

---@param near number
---@param far number
function PlayerProx:SetDist(near, far)
    self.near, self.far = near, far
end

---@return boolean
function PlayerProx:IsPlayerClose()
    return self.isclose
end

---@param target EntityScript?
function PlayerProx:SetTarget(target)
    if self.target then
        self.inst:RemoveEventCallback("onremove", self._ontargetleft, self.target)
    end
    self.target = target
    if target then
        self.inst:ListenForEvent("onremove", self._ontargetleft, target)
    end
end

---@param mode function one of TargetModes
---@param target? EntityScript
function PlayerProx:SetTargetMode(mode, target)
    self.targetmode = mode
    self:SetTarget(target)
    self:Schedule()
end

---@param new_period? number
function PlayerProx:Schedule(new_period)
    self:Stop()
    self.period = new_period or self.period
    self.task = self.inst:DoPeriodicTask(self.period, self.targetmode, nil, self)
end

function PlayerProx:ForceUpdate()
    self.targetmode(self.inst, self)
end

function PlayerProx:Stop()
    upkeep.cancel(self, "task")
end

function PlayerProx:OnEntityWake()
    self:Schedule()
    self:ForceUpdate()
end

function PlayerProx:OnEntitySleep()
    self:ForceUpdate()
    self:Stop()
end

function PlayerProx:OnRemoveFromEntity()
    self:Stop()
    self:SetTarget(nil)
end

---@return string
function PlayerProx:GetDebugString()
    return self.isclose and "NEAR" or "FAR"
end

return PlayerProx
