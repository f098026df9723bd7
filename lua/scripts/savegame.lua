-- A whole world as text, and back. Players are saved apart from it, by user, so no entity's reference reaches one.
local dumper = require("dumper")

local VERSION = 1

local savegame = { sessions = {} }

local function is_saved(inst)
    return inst.persists and inst.prefab and inst.Transform and not inst.entity:GetParent() and inst:IsValid()
end

local function mention(mentioned, references)
    for _, guid in ipairs(references or {}) do
        mentioned[guid] = true
    end
end

---Writes a record at once, while `inst` is at hand for the report of anything that cannot be saved.
local function source_of(inst, record)
    local source = dumper.for_save(record, inst.prefab)
    return source
end

local function entity_sources(mentioned)
    local saved = {}
    for _, inst in orderedPairs(Ents) do
        if is_saved(inst) and not inst:HasTag("player") then
            local record, references = inst:GetSaveRecord()
            mention(mentioned, references)
            saved[#saved + 1] = { inst = inst, record = record }
        end
    end
    local sources = {}
    for place, entry in ipairs(saved) do
        entry.record.id = mentioned[entry.inst.GUID] and entry.inst.GUID or nil
        sources[place] = source_of(entry.inst, entry.record)
    end
    return sources
end

---@return string
function savegame.write()
    local mentioned, fields, playing = {}, { "version=" .. VERSION }, {}
    for field, inst in orderedPairs({ world = TheWorld, network = TheWorld.net }) do
        local data, references = inst:GetPersistData()
        mention(mentioned, references)
        fields[#fields + 1] = field .. "=" .. source_of(inst, data)
    end
    fields[#fields + 1] = "ents={\n" .. table.concat(entity_sources(mentioned), ",\n") .. "}"
    for _, player in ipairs(AllPlayers) do
        SerializeUserSession(player)
        local record = savegame.sessions[player.userid or false]
        playing[#playing + 1] = record and ("{userid=%q,record=%s}"):format(player.userid, source_of(player, record))
    end
    fields[#fields + 1] = "players={\n" .. table.concat(playing, ",\n") .. "}"
    return "return {" .. table.concat(fields, ",\n") .. "}"
end

---@param source string From `write`.
---@return table? save Nil if it is damaged, or of another version.
function savegame.read(source)
    local chunk = loadstring(source, "=save")
    local ok, save = pcall(chunk and setfenv(chunk, {}))
    local whole = ok and type(save) == "table" and type(save.ents) == "table" and type(save.players) == "table"
    return whole and save.version == VERSION and save or nil
end

---Spawns the saved entities, then lets each follow its references.
---@param save table
function savegame.populate(save)
    local newents, loaded = {}, {}
    for _, record in ipairs(save.ents) do
        local inst = SpawnSaveRecord(record, newents)
        loaded[#loaded + 1] = inst and { entity = inst, data = record.data }
    end
    for _, entry in ipairs(loaded) do
        entry.entity:LoadPostPass(newents, entry.data)
    end
    TheWorld:LoadPostPass(newents, save.world)
    TheWorld.net:LoadPostPass(newents, save.network)
end

return savegame
