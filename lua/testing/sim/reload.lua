-- Saving and loading in the middle of a test. The test has to go on, so the library and the mods boot anew in the
-- same VM, with its globals wiped. Each entity's save record carries its old GUID across.

local host = require("host")
local pristine = require("sim.pristine")

local OLD_GUID = "vivarium_guid"

local reload = {
    ---@type fun() equips the new world
    afterwards = nil,
}

local function mark_records(guid_of)
    local get_save_record = EntityScript.GetSaveRecord
    rawset(EntityScript, "GetSaveRecord", function(inst, ...)
        local record, references = get_save_record(inst, ...)
        record[OLD_GUID] = guid_of(inst)
        return record, references
    end)
end

-- The library and the mods will register their prefabs again, but a spec's own would be lost.
local function carry_spec_prefabs()
    local carried = {}
    for _, prefab in next, Prefabs do
        local source = type(prefab.fn) == "function" and debug.getinfo(prefab.fn, "S").source
        if source and host.is_spec_code(source) then
            carried[#carried + 1] = prefab
        end
    end
    return function()
        for _, prefab in ipairs(carried) do
            RegisterPrefabs(Prefab(prefab.name, prefab.fn, prefab.assets, prefab.deps))
        end
        carried = {}
    end
end

-- The world's entity is made after the library has loaded, and before any record is read.
local function follow_records(successors, before_first)
    local create_entity, hooked = Sim.CreateEntity, false
    function Sim.CreateEntity(...)
        local spawn_save_record = not hooked and rawget(_G, "SpawnSaveRecord")
        if spawn_save_record then
            hooked = true
            -- While it loads, the game makes each player, saves it again, and makes it from that.
            local origins = {}
            mark_records(function(inst)
                return origins[inst]
            end)
            rawset(_G, "SpawnSaveRecord", function(record, ...)
                before_first()
                local inst = spawn_save_record(record, ...)
                if inst and record[OLD_GUID] then
                    successors[record[OLD_GUID]], origins[inst] = inst, record[OLD_GUID]
                end
                return inst
            end)
        end
        return create_entity(...)
    end
end

local function players_by_user()
    local players = {}
    for _, player in ipairs(AllPlayers) do
        players[player.userid] = player
    end
    return players
end

---@return fun(old: table): table? successor
function reload.run()
    local world, players, successors = TheWorld, players_by_user(), {}
    local register_spec_prefabs = carry_spec_prefabs()
    mark_records(function(inst)
        return inst.GUID
    end)
    host.save()
    pristine.restore()
    follow_records(successors, register_spec_prefabs)
    host.boot_saved()
    register_spec_prefabs()
    reload.afterwards()

    successors[world.GUID] = TheWorld
    for user, player in pairs(players_by_user()) do
        successors[players[user].GUID] = player
    end
    return function(old)
        local new = successors[old.GUID]
        return new and new:IsValid() and require("sim.scene").involve(new) or nil
    end
end

return reload
