-- Burnable's flames: child entities with a firefx component, which give a fire its light and warmth.
local flames = {}

---@param prefab string
---@param offset Vector3
---@param followsymbol? string
---@param followaschild? boolean
---@param scale? number
function flames:AddBurnFX(prefab, offset, followsymbol, followaschild, scale)
    local entry = { prefab = prefab, follow = followsymbol, followaschild = followaschild, scale = scale }
    entry.x, entry.y, entry.z = offset.x, offset.y, offset.z
    table.insert(self.fxdata, entry)
end

---@param x number
---@param y number
---@param z number
function flames:SetFXOffset(x, y, z)
    self.fxoffset = Vector3(x, y, z)
end

---A method that sets one field on every flame, from the next time that they are lit.
local function override(field)
    return function(self, value)
        for _, entry in ipairs(self.fxdata) do
            entry[field] = value
        end
    end
end

flames.OverrideBurnFXRadius = override("radius_levels")
flames.OverrideBurnFXBuild = override("build")
flames.OverrideBurnFXFinalOffset = override("finaloffset")

---@param level integer
---@param percent? number progress from the level below
function flames:SetFXLevel(level, percent)
    self.fxlevel = level
    for _, flame in ipairs(self.fxchildren) do
        if flame.components.firefx then
            flame.components.firefx:SetLevel(level)
            flame.components.firefx:SetPercentInLevel(percent or 1)
        end
    end
end

local function place(self, flame, entry)
    -- An offset from a symbol is in the units of its artwork, not the world's.
    if not entry.follow then
        flame.Transform:SetPosition((Vector3(entry.x, entry.y, entry.z) + (self.fxoffset or Vector3(0, 0, 0))):Get())
    end
end

local function light_flame(self, entry, immediate)
    local flame = SpawnPrefab(entry.prefab)
    if not flame then
        return nil
    end
    flame.persists = false
    self.inst:AddChild(flame)
    place(self, flame, entry)
    if entry.build then
        flame.AnimState:SetBuild(entry.build)
    end
    if entry.finaloffset then
        flame.AnimState:SetFinalOffset(entry.finaloffset)
    end
    local firefx = flame.components.firefx
    if firefx then
        firefx.radius_levels = entry.radius_levels
        firefx:SetLevel(self.fxlevel, immediate)
    end
    return flame
end

---@param immediate? boolean
function flames:SpawnFX(immediate)
    self:KillFX()
    for _, entry in ipairs(self.fxdata) do
        self.fxchildren[#self.fxchildren + 1] = light_flame(self, entry, immediate)
    end
end

---Puts each flame that follows no symbol back at its offset.
function flames:FixFX()
    for index, flame in ipairs(self.fxchildren) do
        place(self, flame, self.fxdata[index])
    end
end

function flames:KillFX()
    while self.fxchildren[1] do
        local flame = table.remove(self.fxchildren)
        if flame:IsValid() then
            flame:Remove()
        end
    end
end

---@return number?
function flames:GetLargestLightRadius()
    local largest
    for _, flame in ipairs(self.fxchildren) do
        local light = flame.components.firefx and flame.components.firefx.light.Light
        if light and light:IsEnabled() then
            largest = math.max(largest or 0, light:GetCalculatedRadius())
        end
    end
    return largest
end

local function any_heater(self, question)
    for _, flame in ipairs(self.fxchildren) do
        local heater = flame.components.heater
        if heater and heater[question](heater) then
            return true
        end
    end
    return false
end

---@return boolean
function flames:HasEndothermicHeat()
    return any_heater(self, "IsEndothermic")
end

---@return boolean
function flames:HasExothermicHeat()
    return any_heater(self, "IsExothermic")
end

return flames
