---Keeps an item afloat. Its look on the water is recorded and never drawn.
---@class Floater
local Floater = Class(function(self, inst)
    self.inst = inst
    self.size, self.showing_effect = "small", false
    inst:ListenForEvent("on_landed", function()
        self:OnLandedServer()
    end)
    inst:ListenForEvent("on_no_longer_landed", function()
        self:OnNoLongerLandedServer()
    end)
end)

require("util/setters")(Floater, {
    SetIsObstacle = "is_obstacle",
    SetScale = "scale",
    SetSize = "size",
    SetSwapData = "swap_data",
    SetVerticalOffset = "vert_offset",
})

function Floater:SetBankSwapOnFloat(swap, float_index, swap_data)
    self.do_bank_swap, self.float_index, self.swap_data = swap, float_index or 1, swap_data
end

---@return boolean
function Floater:IsFloating()
    return self.showing_effect
end

function Floater:OnLandedServer()
    if not self.showing_effect and self.inst:IsOnOcean() then
        self.showing_effect = true
        self.inst:PushEvent("floater_startfloating")
    end
end

function Floater:OnNoLongerLandedServer()
    if self.showing_effect then
        self.showing_effect = false
        self.inst:PushEvent("floater_stopfloating")
    end
end

return Floater
