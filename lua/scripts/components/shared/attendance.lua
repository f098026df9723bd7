-- The component that ties a creature to a minigame, as spectator or player. It removes itself when the game ends.
local upkeep = require("components/shared/upkeep")

local ENDINGS = { "onremove", "ms_minigamedeactivated" }

local function listen(self, method)
    for _, event in ipairs(self.minigame and ENDINGS or {}) do
        self.inst[method](self.inst, event, self.onminigameover, self.minigame)
    end
end

---@param name string the component's name
---@param joiner string the name of the method that is given the minigame
---@param tag? string what the entity is tagged with meanwhile
---@return table class
return function(name, joiner, tag)
    local Attendance = Class(function(self, inst)
        self.inst = inst
        function self.onminigameover()
            inst:RemoveComponent(name)
        end
        upkeep.own_tags(self, { tag })
    end)

    Attendance[joiner] = function(self, minigame)
        if not self.minigame then
            self.minigame = minigame
            listen(self, "ListenForEvent")
        end
    end

    function Attendance:GetMinigame()
        return self.minigame
    end

    function Attendance:OnRemoveFromEntity()
        listen(self, "RemoveEventCallback")
        upkeep.own_tags(self, {})
    end

    function Attendance:GetDebugString()
        return "at " .. tostring(self.minigame)
    end

    return Attendance
end
