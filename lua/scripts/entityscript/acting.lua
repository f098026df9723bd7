-- The action that an entity is carrying out. Its stategraph picks a state for it, and that state performs it.

---@return BufferedAction? action The one in hand, or else the one that the entity is walking to.
function EntityScript:GetBufferedAction()
    local locomotor = self.components.locomotor
    return self.bufferedaction or locomotor and locomotor.bufferedaction
end

---Abandons the action in hand, which fails.
function EntityScript:ClearBufferedAction()
    local action = self.bufferedaction
    if action then
        self.bufferedaction = nil
        action:Fail()
    end
end

local function is_already_doing(inst, action)
    local current = inst.bufferedaction
    return current
        and current.action == action.action
        and current.target == action.target
        and current.invobject == action.invobject
        and not (inst.sg and inst.sg:HasStateTag("idle") and inst:HasTag("idle"))
end

local function face_target(inst, action)
    local target = action.target
    if target and target.Transform and inst.Transform and target:IsValid() then
        inst:FacePoint(target.Transform:GetWorldPosition())
    end
end

---Begins an action where the entity stands. The locomotor's `PushAction` walks to the target first.
---@param action BufferedAction
function EntityScript:PushBufferedAction(action)
    if is_already_doing(self, action) then
        return
    end
    self:ClearBufferedAction()

    local possible, reason = action:TestForStart()
    if not possible then
        self:PushEvent("actionfailed", { action = action, reason = reason })
    elseif action.action == ACTIONS.WALKTO then
        self:PushEvent("performaction", { action = action })
        action:Succeed()
    elseif action.action.instant or action.options.instant then
        face_target(self, action)
        self:PushEvent("performaction", { action = action })
        action:Do()
    else
        self.bufferedaction = action
        if not self.sg then
            self:PushEvent("startaction", { action = action })
        elseif not self.sg:StartAction(action) then
            self:PushEvent("performaction", { action = action })
            self:ClearBufferedAction()
        end
    end
end

---Carries out the action in hand.
---@return true? succeeded
function EntityScript:PerformBufferedAction()
    local action = self.bufferedaction
    if not action then
        return
    end
    face_target(self, action)
    self:PushEvent("performaction", { action = action })
    local succeeded, reason = action:Do()
    if not succeeded then
        self:PushEvent("actionfailed", { action = action, reason = reason })
        action:Fail()
    end
    if self.bufferedaction == action then
        self.bufferedaction = nil
    end
    return succeeded and true or nil
end

function EntityScript:AddInherentAction(action)
    self.inherentactions = self.inherentactions or {}
    self.inherentactions[action] = true
end

function EntityScript:RemoveInherentAction(action)
    if self.inherentactions then
        self.inherentactions[action] = nil
    end
end

---Whether the entity can do a kind of work, by nature or with the tool that it holds.
---@return boolean
function EntityScript:CanDoAction(action)
    if self.inherentactions and self.inherentactions[action] or self:HasTag(action.id .. "_tool") then
        return true
    end
    local inventory = self.components.inventory
    local tool = inventory and (inventory:GetActiveItem() or inventory:GetEquippedItem(EQUIPSLOTS.HANDS))
    return tool ~= nil and tool:CanDoAction(action)
end

---Tells an item's components that an action has used it.
function EntityScript:OnUsedAsItem(action, doer, target)
    self:CallComponents("OnUsedAsItem", action, doer, target)
end

---@param builder EntityScript
function EntityScript:OnBuilt(builder)
    self:CallComponents("OnBuilt", builder)
    if self.OnBuiltFn then
        self:OnBuiltFn(builder)
    end
end

---Drops the entity's loot where it stands. Death states call it.
function EntityScript:DropDeathLoot()
    if self.components.lootdropper then
        self.components.lootdropper:DropLoot(self:GetPosition())
    end
end
