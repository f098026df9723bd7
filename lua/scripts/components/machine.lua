local upkeep = require("components/shared/upkeep")
local settag = require("util/settag")

---Something with a switch, which rests for `cooldowntime` after each use.
---@class Machine
local Machine = Class(function(self, inst)
    self.inst = inst
    self.ison, self.oncooldown, self.enabled, self.cooldowntime = false, false, true, 3
end, nil, { ison = settag("turnedon"), oncooldown = settag("cooldown"), enabled = settag("enabled") })

require("util/setters")(Machine, { SetGroundOnlyMachine = "groundonly" })

function Machine:StopCooldown()
    upkeep.cancel(self, "cooldowntask")
    self.oncooldown = false
end

function Machine:StartCooldown()
    self:StopCooldown()
    if self.cooldowntime > 0 then
        self.oncooldown = true
        self.cooldowntask = self.inst:DoTaskInTime(self.cooldowntime, function()
            self:StopCooldown()
        end)
    end
end

local function switch(self, on)
    self:StartCooldown()
    upkeep.call(self[on and "turnonfn" or "turnofffn"], self.inst)
    self.ison = on
    self.inst:PushEvent(on and "machineturnedon" or "machineturnedoff")
end

function Machine:TurnOn()
    switch(self, true)
end

function Machine:TurnOff()
    switch(self, false)
end

---@return boolean
function Machine:IsOn()
    return self.ison
end

---@return boolean
function Machine:CanInteract()
    return self.enabled and not self.inst:HasTag("fueldepleted")
end

function Machine:OnSave()
    return { ison = self.ison }
end

function Machine:OnLoad(data)
    switch(self, data.ison == true)
end

return Machine
