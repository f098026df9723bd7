---Records which look a player wears. Nothing is drawn, and no skins are owned.
---@class Skinner
local Skinner = Class(function(self, inst)
    self.inst = inst
    self.skintype, self.skin_name = "normal_skin", ""
end)

require("util/setters")(Skinner, { SetSkinName = "skin_name" })

---@param mode string?
function Skinner:SetSkinMode(mode)
    self.skintype = mode or self.skintype
end

---@return string
function Skinner:GetSkinMode()
    return self.skintype
end

---@return table<string, string>
function Skinner:GetClothing()
    return { base = self.skin_name, body = "", hand = "", legs = "", feet = "" }
end

return Skinner
