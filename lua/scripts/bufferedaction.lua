---One intended use of an action: who does it, to what, with what and where.
---@class BufferedAction
---@field doer table
---@field target table?
---@field action Action
---@field invobject table?
---@field validfn (fun(act: BufferedAction): boolean)? An extra condition, set by whoever made the action.
---@overload fun(doer, target, action, invobject?, pos?, recipe?, distance?, forced?, rotation?, arrivedist?): self
BufferedAction = Class(function(self, doer, target, action, invobject, pos, recipe, distance, forced, rotation, arrive)
    self.action, self.recipe, self.forced = action, recipe, forced
    self.doer, self.target, self.invobject = doer, target, invobject
    self.distance = distance or action.distance
    self.arrivedist = arrive or action.arrivedist
    self.rotation = rotation or 0
    self.options, self.onsuccess, self.onfail = {}, {}, {}
    self:SetActionPoint(pos)

    local aimed_at = target and target.components and target.components.inventoryitem
    self.initialtargetowner = aimed_at and aimed_at.owner
    local used = doer and invobject and invobject.components.inventoryitem
    self.doerownsobject = used ~= nil and used:IsHeldBy(doer)
end)

local function is_gone(inst)
    return inst ~= nil and not inst:IsValid()
end

local function target_changed_hands(self)
    local item = self.target and self.target.components.inventoryitem
    return item ~= nil and item.owner ~= self.initialtargetowner
end

local function doer_lost_object(self)
    if not self.doerownsobject then
        return false
    end
    local item = self.invobject.components.inventoryitem
    return item == nil or not item:IsHeldBy(self.doer)
end

-- Both lists are dropped first, so that an action ends only once even if a callback ends it again.
local function finish(self, callbacks)
    self.onsuccess, self.onfail = {}, {}
    for _, callback in ipairs(callbacks) do
        callback()
    end
end

---@return boolean
function BufferedAction:IsValid()
    if is_gone(self.doer) or is_gone(self.target) or is_gone(self.invobject) then
        return false
    elseif target_changed_hands(self) or doer_lost_object(self) then
        return false
    elseif self.autoequipped and self.doer.components.inventory:GetActiveItem() ~= nil then
        return false
    elseif self.validfn and not self.validfn(self) then
        return false
    end
    return not (self.action.validfn and not self.action.validfn(self))
end

BufferedAction.TestForStart = BufferedAction.IsValid

---Carries the action out at once, wherever the doer stands.
---@return boolean success
---@return string? reason
function BufferedAction:Do()
    if not self:IsValid() then
        return false
    end
    local success, reason = self.action.fn(self)
    if not success then
        self:Fail()
        return success, reason
    end
    if self.invobject and self.invobject:IsValid() then
        self.invobject:OnUsedAsItem(self.action, self.doer, self.target)
    end
    self:Succeed()
    return success, reason
end

---@param fn fun()
function BufferedAction:AddSuccessAction(fn)
    table.insert(self.onsuccess, fn)
end

---@param fn fun()
function BufferedAction:AddFailAction(fn)
    table.insert(self.onfail, fn)
end

function BufferedAction:Succeed()
    finish(self, self.onsuccess)
end

function BufferedAction:Fail()
    finish(self, self.onfail)
end

---@return Vector3?
function BufferedAction:GetActionPoint()
    return self.pos and self.pos:GetPosition()
end

---@return DynamicPosition?
function BufferedAction:GetDynamicActionPoint()
    return self.pos
end

---@param pt Vector3?
function BufferedAction:SetActionPoint(pt)
    self.pos = pt and DynamicPosition(pt)
end

---@return string text
---@return boolean? overridden
function BufferedAction:GetActionString()
    local doer, action = self.doer, self.action
    if doer and doer.ActionStringOverride then
        local text, overridden = doer:ActionStringOverride(self)
        if text then
            return text, overridden
        end
    end
    local text = action.stroverridefn and action.stroverridefn(self)
    if text then
        return text, true
    end
    return GetActionString(action.id, action.strfn and action.strfn(self))
end

function BufferedAction:__tostring()
    local parts = { self:GetActionString() or self.action.id, tostring(self.target) }
    if self.invobject then
        table.insert(parts, "With Inv: " .. tostring(self.invobject))
    end
    if self.recipe then
        table.insert(parts, "Recipe: " .. self.recipe)
    end
    return table.concat(parts, " ")
end
