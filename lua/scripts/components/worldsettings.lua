---The world's rules that are not figures in TUNING, such as whether the dead become ghosts.
---@class WorldSettings
local WorldSettings = Class(function(self, inst)
    self.inst, self.settings = inst, {}
    inst:ListenForEvent("ms_setworldsetting", function(_, data)
        self:SetSetting(data.setting, data.value)
    end)
end)

---@param name string
function WorldSettings:GetSetting(name)
    return self.settings[name]
end

---@param name string
function WorldSettings:SetSetting(name, value)
    self.settings[name] = value
end

return WorldSettings
