-- An entity's presence: visibility, limbo, parent and children, and removal.
local order = require("util/order")

function EntityScript:Hide()
    self.entity:Hide(false)
end

function EntityScript:Show()
    self.entity:Show(false)
end

---@return boolean
function EntityScript:IsAsleep()
    return not self.entity:IsAwake()
end

---@return boolean
function EntityScript:IsInLimbo()
    return self.inlimbo
end

---Lets the engine treat an entity as present although it is in limbo.
---@param forced boolean
function EntityScript:ForceOutOfLimbo(forced)
    self.forcedoutoflimbo = forced or nil
    self.entity:SetInLimbo(self.inlimbo and not forced)
end

local function set_present(inst, present)
    inst.inlimbo = not present
    inst:AddOrRemoveTag("INLIMBO", not present)
    inst.entity:SetInLimbo(not present and not inst.forcedoutoflimbo)
    inst.entity[present and "Show" or "Hide"](inst.entity)
    if inst.Physics then
        inst.Physics:SetActive(present)
    end
    if inst.Light and (present or inst.Light:GetDisableOnSceneRemoval()) then
        inst.Light:Enable(present)
    end
    if inst.AnimState then
        inst.AnimState[present and "Resume" or "Pause"](inst.AnimState)
    end
    if inst.DynamicShadow then
        inst.DynamicShadow:Enable(present)
    end
    if inst.MiniMapEntity then
        inst.MiniMapEntity:SetEnabled(present)
    end
end

---Puts the entity in limbo, as when it is carried or at home: unseen, untouchable and unthinking.
function EntityScript:RemoveFromScene()
    set_present(self, false)
    self:_DisableBrain_Internal()
    if self.sg then
        self.sg:Stop()
    end
    self:PushEvent("enterlimbo")
end

function EntityScript:ReturnToScene()
    set_present(self, true)
    local asleep = self:IsAsleep()
    if not asleep and not self.sleepstatepending then
        self:_EnableBrain_Internal()
    end
    if self.sg then
        self.sg:Start(asleep)
    end
    self:PushEvent("exitlimbo")
end

---Makes another entity move with this one, and be removed with it.
---@param child EntityScript
function EntityScript:AddChild(child)
    if child.parent then
        child.parent:RemoveChild(child)
    end
    self.children = self.children or {}
    self.children[child], child.parent = true, self
    child.entity:SetParent(self.entity)
end

---@param child EntityScript
function EntityScript:RemoveChild(child)
    if self.children then
        self.children[child] = nil
    end
    child.parent = nil
    child.entity:SetParent(nil)
end

---@param prefab string
---@return EntityScript child
function EntityScript:SpawnChild(prefab)
    local child = SpawnPrefab(prefab) or error(("Could not spawn the child %s"):format(prefab), 2)
    self:AddChild(child)
    return child
end

---Removes the entity for good. It stays valid until its listeners, components and children have been told.
function EntityScript:Remove()
    if not self.entity:IsValid() then
        return
    end
    if self.parent then
        self.parent:RemoveChild(self)
    end
    OnRemoveEntity(self.GUID)
    self:PushEvent("onremove")

    self:StopAllWatchingWorldStates()
    self:RemoveAllEventCallbacks()
    self:CancelAllPendingTasks()
    self:CallComponents("OnRemoveEntity")
    for _, replica in order.pairs(self.replica._) do
        if replica.OnRemoveEntity then
            replica:OnRemoveEntity()
        end
    end
    for child in order.pairs(self.children or {}) do
        child.parent = nil
        child:Remove()
    end
    if self.OnRemoveEntity then
        self:OnRemoveEntity()
    end

    self.persists = false
    self.entity:Retire()
end
