-- Joining, leaving, and being saved between the two.
local call = require("components/shared/upkeep").call

local session = {}

local function announce(inst)
    TheWorld:PushEvent("playerentered", inst)
    if TheWorld.ismastersim then
        TheWorld:PushEvent("ms_playerjoined", inst)
    end
end

local function on_set_owner(inst)
    inst.name, inst.userid = inst.Network:GetClientName(), inst.Network:GetUserID()
    if TheWorld.ismastersim and not inst.components.playercontroller then
        inst:AddComponent("playeractionpicker")
        inst:AddComponent("playercontroller")
    end
end

local function on_remove(inst)
    table.removearrayvalue(AllPlayers, inst)
    TheWorld:PushEvent("playerexited", inst)
    if TheWorld.ismastersim then
        TheWorld:PushEvent("ms_playerleft", inst)
    end
end

---@param inst EntityScript
function session.attach(inst)
    table.insert(AllPlayers, inst)
    inst:ListenForEvent("setowner", on_set_owner)
    inst:DoTaskInTime(0, announce)
    inst.OnRemoveEntity = on_remove
end

-- What the library does at each hook, before the character's own function of that name.
local HOOKS = {
    OnNewSpawn = function(inst)
        for _, prefab in ipairs(inst.starting_inventory or {}) do
            inst.components.inventory:GiveItem(SpawnPrefab(prefab))
        end
    end,
    OnDespawn = function(inst)
        inst:PushEvent("player_despawn")
        inst.components.inventory:DropEverythingWithTag("irreplaceable")
        inst.components.locomotor:Stop()
    end,
    OnSave = function(inst, data)
        data.is_ghost = inst:HasTag("playerghost") or inst.components.health:IsDead() or nil
    end,
    OnLoad = function(inst, data)
        if data and data.is_ghost then
            inst:PushEvent("makeplayerghost", { loading = true })
        end
    end,
}

---Puts the library's hooks in front of the character's, which move to `_OnSave` and so on.
---@param inst EntityScript
function session.wrap_hooks(inst)
    for name, hook in pairs(HOOKS) do
        inst["_" .. name] = inst[name]
        inst[name] = function(...)
            hook(...)
            return call(inst["_" .. name], ...)
        end
    end
    TheWorld:PushEvent("ms_playerspawn", inst)
end

return session
