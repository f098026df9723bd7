-- Healing over time: the creature's own, and any number of outside sources.
local Regen = {}

local function heal(_, self, regen)
    if not self:IsDead() then
        self:DoDelta(regen.amount, true, "regen")
    end
end

---@param amount number
---@param period number
---@param restart boolean? False lets the present period run on.
function Regen:StartRegen(amount, period, restart)
    if restart ~= false then
        self:StopRegen()
    end
    local regen = self.regen or {}
    regen.amount, regen.period = amount, period
    regen.task = regen.task or self.inst:DoPeriodicTask(period, heal, nil, self, regen)
    self.regen = regen
end

function Regen:StopRegen()
    if self.regen then
        self.regen.task:Cancel()
        self.regen = nil
    end
end

---@param source any An entity, whose removal ends the healing, or a name.
---@param amount number
---@param period number
---@param key string?
function Regen:AddRegenSource(source, amount, period, key)
    key = key or "key"
    self:RemoveRegenSource(source, key)
    local regen = { amount = amount }
    regen.task = self.inst:DoPeriodicTask(period, function(inst)
        if type(source) == "table" and source.GUID and not source:IsValid() then
            self:RemoveRegenSource(source)
        else
            heal(inst, self, regen)
        end
    end)
    self.regensources = self.regensources or {}
    self.regensources[source] = self.regensources[source] or {}
    self.regensources[source][key] = regen
end

---@param source any
---@param key string? Without it, all of the source's healing ends.
function Regen:RemoveRegenSource(source, key)
    local by_key = self.regensources and self.regensources[source]
    for name, regen in pairs(by_key or {}) do
        if key == nil or key == name then
            regen.task:Cancel()
            by_key[name] = nil
        end
    end
    if by_key and next(by_key) == nil then
        self.regensources[source] = nil
    end
end

return Regen
