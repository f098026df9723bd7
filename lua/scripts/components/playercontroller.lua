---The server's end of a player's controls. No client is attached, so no control is ever pressed.
---@class PlayerController
local PlayerController = Class(function(self, inst)
    self.inst = inst
    self.ismastersim, self.locomotor, self.map = true, inst.components.locomotor, TheWorld.Map
    self.classified, self.enabled = inst.player_classified, true
end)

require("util/setters")(PlayerController, { Enable = "enabled", EnableMapControls = "is_map_enabled" })

---@return boolean
function PlayerController:IsEnabled()
    return self.enabled
end

---@return boolean
function PlayerController:IsBusy()
    return self.inst.sg:HasStateTag("busy")
end

---@return boolean
function PlayerController:IsDoingOrWorking()
    return self.inst.sg:HasAnyStateTag("doing", "working")
end

---Takes in hand the tool that an action is about to use.
---@param action BufferedAction
function PlayerController:DoActionAutoEquip(action)
    local equippable = action.invobject and action.invobject.components.equippable
    local wields = TOOLACTIONS[action.action.id] or action.action == ACTIONS.ATTACK or action.action == ACTIONS.LIGHT
    if wields and equippable and equippable.equipslot == EQUIPSLOTS.HANDS then
        self.inst.components.inventory:Equip(action.invobject)
    end
end

---Carries out an action as a click would.
---@param action BufferedAction?
function PlayerController:DoAction(action)
    if action and action:IsValid() and not self:IsBusy() then
        self:DoActionAutoEquip(action)
        self.locomotor:PushAction(action, true)
    end
end

local function never()
    return false
end

PlayerController.IsControlPressed, PlayerController.IsAnyOfControlsPressed = never, never

-- Inert: these speak to a client, or answer its input. Mods wrap them.
local FOR_A_CLIENT = "RemotePausePrediction RefreshReticule ShakeCamera OnControl OnLeftClick OnRightClick OnUpdate "
    .. "GetActionButtonAction GetAttackTarget DoActionButton DoAttackButton"
for method in FOR_A_CLIENT:gmatch("%S+") do
    PlayerController[method] = function() end
end

return PlayerController
