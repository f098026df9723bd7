local call = require("components/shared/upkeep").call

---One piece of a set, whose bonus is on while both the head and the body wear a piece.
---@class SetBonus
local SetBonus = Class(function(self, inst)
    self.inst = inst
    self.setname, self.enabled = "", false
end)

require("util/setters")(SetBonus, {
    SetOnDisabledFn = "ondisabledfn",
    SetOnEnabledFn = "onenabledfn",
    SetSetName = "setname",
})

local function switch(piece, on)
    if piece and piece.enabled ~= on then
        piece.enabled = on
        call(piece[on and "onenabledfn" or "ondisabledfn"], piece.inst)
    end
end

local function piece_in(self, inventory, slot)
    local item = inventory:GetEquippedItem(slot)
    local piece = item and item.components.setbonus
    return piece and piece.setname == self.setname and piece or nil
end

---The inventory calls this as the piece goes on or comes off.
function SetBonus:UpdateSetBonus(inventory, is_equipping)
    local head, body = piece_in(self, inventory, EQUIPSLOTS.HEAD), piece_in(self, inventory, EQUIPSLOTS.BODY)
    local complete = is_equipping == true and head ~= nil and body ~= nil
    switch(head, complete)
    switch(body, complete)
    switch(not is_equipping and self, false)
end

---@return boolean
function SetBonus:IsEnabled(setname)
    return self.enabled and self.setname == setname
end

function SetBonus:OnRemoveFromEntity()
    switch(self, false)
end

return SetBonus
