-- `inst.replica`: the side of a component that clients also have. Mods read it on servers too.
-- A built-in component's replica is a view of the component, made on first use. A mod's own is its `_replica` class.
local enum = require("util/enum")

local BUILT_IN = enum.set(
    "builder combat constructionsite container equippable fishingrod follower health hunger inventory inventoryitem "
        .. "moisture named oceanfishingrod rider sanity sheltered stackable writeable"
)
local from_mods = {}

local replicas = {}

local function construct(inst, name)
    local made = inst.replica._
    made[name] = made[name] or require("components/" .. name .. "_replica")(inst)
    return made[name]
end

local Replicas = {}

function Replicas.__index(replica, name)
    local inst = replica.inst
    if BUILT_IN[name] then
        return inst.components[name] and construct(inst, name)
    end
    return from_mods[name] and inst:HasTag("_" .. name) and replica._[name] or nil
end

for name in pairs(BUILT_IN) do
    package.preload["components/" .. name .. "_replica"] = function()
        return require("entityscript/replicaviews")(name)
    end
end

---@return table replica The value of a new entity's `replica` field.
function replicas.of(inst)
    return setmetatable({ inst = inst, _ = {} }, Replicas)
end

---Marks an entity as having a replicated component, with the tag that searches use, such as "_health".
function replicas.attach(inst, name)
    if BUILT_IN[name] or from_mods[name] then
        inst:AddTag("_" .. name)
        inst:RemoveTag("__" .. name)
        if not BUILT_IN[name] then
            construct(inst, name)
        end
    end
end

function replicas.detach(inst, name)
    if BUILT_IN[name] or from_mods[name] then
        inst:RemoveTag("_" .. name)
        inst:AddTag("__" .. name)
    end
end

---Readies the replica of a component that the entity may gain later.
function replicas.prepare(inst, name)
    replicas.attach(inst, name)
    replicas.detach(inst, name)
end

---Builds the replicas that an entity's tags announce, as a client does on first seeing it.
function replicas.attach_tagged(inst)
    for name in orderedPairs(from_mods) do
        if inst:HasAnyTag("_" .. name, "__" .. name) then
            construct(inst, name)
        end
    end
    if inst.OnEntityReplicated then
        inst:OnEntityReplicated()
    end
end

---Gives a mod's component a replica, from `components/<name>_replica.lua`.
---@param name string
function AddReplicableComponent(name)
    from_mods[name] = true
end

return replicas
