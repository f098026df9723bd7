---Worn equipment that takes a share of each blow, and wears out by as much.
---@class Armor
---@field tags string[]? If set, it guards only against attackers or weapons with one of these.
---@field ontakedamage fun(inst: table, amount: number)?
local Armor = Class(function(self, inst)
    self.inst = inst
    self.condition, self.maxcondition = 100, 100
    self.conditionlossmultipliers = SourceModifierList(inst)
end)

require("util/setters")(Armor, {
    SetAbsorption = "absorb_percent",
    SetKeepOnFinished = "keeponfinished",
    SetOnFinished = "onfinished",
    SetTags = "tags",
})

---@param amount number
---@param absorption number
function Armor:InitCondition(amount, absorption)
    self.condition, self.maxcondition, self.absorb_percent = amount, amount, absorption
end

---@param absorption number
function Armor:InitIndestructible(absorption)
    self.indestructible, self.absorb_percent = true, absorption
end

---@return boolean
function Armor:IsIndestructible()
    return self.indestructible == true
end

---@return boolean
function Armor:IsDamaged()
    return self.condition < self.maxcondition
end

---@return number
function Armor:GetPercent()
    return self.condition / self.maxcondition
end

---@param percent number
function Armor:SetPercent(percent)
    self:SetCondition(percent * self.maxcondition)
end

local function break_apart(self)
    local inst, item = self.inst, self.inst.components.inventoryitem
    if item and item.owner then
        item.owner:PushEvent("armorbroke", { armor = inst })
    end
    if self.onfinished then
        self.onfinished(inst)
    end
    if not self.keeponfinished then
        inst:Remove()
    end
end

---@param amount number
function Armor:SetCondition(amount)
    if self.indestructible then
        return
    end
    self.condition = math.clamp(amount, 0, self.maxcondition)
    self.inst:PushEvent("percentusedchange", { percent = self:GetPercent() })
    if self.condition == 0 then
        break_apart(self)
    end
end

local function either_has(tag, attacker, weapon)
    return (attacker ~= nil and attacker:HasTag(tag)) or (weapon ~= nil and weapon:HasTag(tag))
end

---@return boolean
function Armor:CanResist(attacker, weapon)
    for _, tag in ipairs(self.tags or {}) do
        if either_has(tag, attacker, weapon) then
            return true
        end
    end
    return self.tags == nil
end

---@return number?
function Armor:GetAbsorption(attacker, weapon)
    return self:CanResist(attacker, weapon) and self.absorb_percent or nil
end

---@param tag string
---@param wear number Extra wear from an attacker or weapon with the tag.
function Armor:AddWeakness(tag, wear)
    self.weakness = self.weakness or {}
    self.weakness[tag] = wear > 0 and wear or nil
end

---@param tag string
function Armor:RemoveWeakness(tag)
    self:AddWeakness(tag, 0)
end

---@return number?
function Armor:GetBonusDamage(attacker, weapon)
    local worst
    for tag, wear in pairs(self.weakness or {}) do
        if either_has(tag, attacker, weapon) then
            worst = math.max(worst or 0, wear)
        end
    end
    return worst
end

---@param amount number
function Armor:TakeDamage(amount)
    amount = amount * self.conditionlossmultipliers:Get()
    self:SetCondition(self.condition - amount)
    if self.ontakedamage then
        self.ontakedamage(self.inst, amount)
    end
    self.inst:PushEvent("armordamaged", amount)
end

---@param amount number
function Armor:Repair(amount)
    self:SetCondition(self.condition + amount)
    if self.onrepair then
        self.onrepair(self.inst, amount)
    end
end

function Armor:OnSave()
    return self:IsDamaged() and { condition = self.condition } or nil
end

function Armor:OnLoad(data)
    self:SetCondition(data.condition or self.condition)
end

---@return string
function Armor:GetDebugString()
    return self.condition .. "/" .. self.maxcondition
end

return Armor
