-- The register of entities, and what the engine reports about them.
local updaters = require("entityscript/updaters")

---@type table<integer, EntityScript>
Ents = {}
---@type table<integer, EntityScript>
AwakeEnts = {}
NumEnts = 0

local selected

---@param name? string
---@return EntityScript
function CreateEntity(name)
    local inst = EntityScript(TheSim:CreateEntity())
    inst.name, Ents[inst.GUID], NumEnts = name, inst, NumEnts + 1
    return inst
end

---Takes an entity out of everything that would update it.
---@param guid integer
function OnRemoveEntity(guid)
    local inst = Ents[guid]
    if not inst then
        return
    end
    BrainManager:OnRemoveEntity(inst)
    SGManager:OnRemoveEntity(inst)
    inst:KillTasks()
    updaters.sim:StopAll(inst)
    updaters.wall:StopAll(inst)
    Ents[guid], AwakeEnts[guid], PhysicsCollisionCallbacks[guid] = nil, nil, nil
    NumEnts = NumEnts - 1
    if selected == inst then
        selected = nil
    end
end

---@param guid integer
function RemoveEntity(guid)
    if Ents[guid] then
        Ents[guid]:Remove()
    end
end

---@param guid integer
---@param event string
function PushEntityEvent(guid, event, data)
    local inst = Ents[guid]
    if inst then
        inst:PushEvent(event, data)
    end
end

---@param guid integer
function OnEntityWake(guid)
    local inst = Ents[guid]
    if not inst then
        return
    end
    AwakeEnts[guid], inst.sleepstatepending = inst, nil
    inst:PushEvent("entitywake")
    if inst.OnEntityWake then
        inst:OnEntityWake()
    end
    if Ents[guid] and not inst.inlimbo then
        inst:_EnableBrain_Internal()
        SGManager:Wake(inst.sg)
    end
    inst:CallComponents("OnEntityWake")
end

---@param guid integer
function OnEntitySleep(guid)
    local inst = Ents[guid]
    if not inst then
        return
    end
    AwakeEnts[guid], inst.sleepstatepending = nil, nil
    inst:PushEvent("entitysleep")
    if inst.OnEntitySleep then
        inst:OnEntitySleep()
    end
    inst:_DisableBrain_Internal()
    SGManager:Hibernate(inst.sg)
    inst:CallComponents("OnEntitySleep")
end

---@param guid integer
function ReplicateEntity(guid)
    Ents[guid]:ReplicateEntity()
end

---@return EntityScript? selected The entity that console commands act on.
function GetDebugEntity()
    return selected
end

---@param inst? EntityScript
function SetDebugEntity(inst)
    selected = inst and inst:IsValid() and inst or nil
end

---What `Physics:SetCollisionCallback` has set, by GUID.
---@type table<integer, function>
PhysicsCollisionCallbacks = {}

---@param guid integer
---@param other? integer Nil for a shore.
function OnPhysicsCollision(guid, other, ...)
    local callback = PhysicsCollisionCallbacks[guid]
    if callback then
        callback(Ents[guid], Ents[other or false], ...)
    end
end
