-- An item that lures creatures, and tells the `trap` that holds it when it is taken.

local function on_gone(inst)
    local trap = inst.components.bait.trap
    if trap then
        trap:RemoveBait()
    end
end

local function on_eaten(inst, data)
    local trap = inst.components.bait.trap
    if trap then
        trap:BaitTaken(data.eater)
    end
end

local function on_stolen(inst, data)
    local trap, inventory = inst.components.bait.trap, data.thief.components.inventory
    if trap then
        trap:BaitTaken(data.thief)
    elseif inventory then
        inventory:GiveItem(inst)
    end
end

local LISTENERS = { onremove = on_gone, onpickup = on_gone, oneaten = on_eaten, onstolen = on_stolen }

---@class Bait
local Bait = Class(function(self, inst)
    self.inst = inst
    for event, listener in pairs(LISTENERS) do
        inst:ListenForEvent(event, listener)
    end
end)

---@return boolean
function Bait:IsFree()
    return self.trap == nil
end

function Bait:OnRemoveFromEntity()
    for event, listener in pairs(LISTENERS) do
        self.inst:RemoveEventCallback(event, listener)
    end
end

---@return string
function Bait:GetDebugString()
    return "trap: " .. tostring(self.trap)
end

return Bait
