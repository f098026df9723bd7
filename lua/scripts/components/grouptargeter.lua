-- Shares a boss's attention among several targets: each has a weight, which drops when it is picked.
local order = require("util/order")

---@class GroupTargeter
local GroupTargeter = Class(function(self, inst)
    self.inst, self.targets, self.num_targets = inst, {}, 0
    self.total_weight, self.weight_change = 1, 0.1
    self.min_chance, self.max_chance, self.chance_delta, self.current_chance = 0, 0.7, 0.1, 0
    self._ontargetremoved = function(target)
        self:RemoveTarget(target)
    end
end)

---@param target EntityScript
function GroupTargeter:StartTracking(target)
    self.inst:ListenForEvent("onremove", self._ontargetremoved, target)
end

---@param target EntityScript
function GroupTargeter:StopTracking(target)
    self.inst:RemoveEventCallback("onremove", self._ontargetremoved, target)
end

---@return table<EntityScript, number>
function GroupTargeter:GetTargets()
    return self.targets
end

---@param target EntityScript?
---@return boolean
function GroupTargeter:IsTargeting(target)
    return self.targets[target] ~= nil
end

local function share_out(self, amount, among, except)
    for target, weight in pairs(self.targets) do
        self.targets[target] = target == except and weight or weight + amount / among
    end
end

---A newcomer gets an even share, which the others give up in proportion.
---@param target EntityScript
function GroupTargeter:AddTarget(target)
    if not self.targets[target] then
        self.num_targets = self.num_targets + 1
        for other, weight in pairs(self.targets) do
            self.targets[other] = weight * (1 - 1 / self.num_targets)
        end
        self.targets[target] = self.total_weight / self.num_targets
        self:StartTracking(target)
    end
end

---@param target EntityScript
function GroupTargeter:RemoveTarget(target)
    local freed = self.targets[target]
    if freed then
        self.targets[target], self.num_targets = nil, self.num_targets - 1
        share_out(self, freed, self.num_targets)
        self:StopTracking(target)
    end
end

---Prints the sum of the weights.
function GroupTargeter:GetTotalWeight()
    local sum = 0
    for _, target in ipairs(order.keys(self.targets)) do
        sum = sum + self.targets[target]
    end
    print(sum)
end

---@param target EntityScript
function GroupTargeter:OnPickTarget(target)
    if self.num_targets > 1 and self.targets[target] then
        local given = math.min(self.weight_change, self.targets[target])
        self.targets[target] = self.targets[target] - given
        share_out(self, given, self.num_targets - 1, target)
    end
end

---@return EntityScript? # one of the targets, drawn by weight
function GroupTargeter:SelectTarget()
    local roll, targets = math.random() * self.total_weight, order.keys(self.targets)
    for place, target in ipairs(targets) do
        roll = roll - self.targets[target]
        if roll <= 0 or place == #targets then
            return target
        end
    end
end

---Each call that picks no one makes the next more likely to.
---@return EntityScript?
function GroupTargeter:TryGetNewTarget()
    if math.random() < self.current_chance then
        self.current_chance = self.min_chance
        local target = self:SelectTarget()
        self:OnPickTarget(target)
        return target
    end
    self.current_chance = math.min(self.max_chance, self.current_chance + self.chance_delta)
end

function GroupTargeter:OnRemoveFromEntity()
    for target in pairs(self.targets) do
        self:StopTracking(target)
    end
end

return GroupTargeter
