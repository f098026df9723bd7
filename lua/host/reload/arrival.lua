-- The new world's part in a full reload: learns which entity each old one has become, and restores what saves omit.

local controls = vivarium_module("controls")
local parcel = vivarium_module("reload/parcel")

local arrival = {}

---New entities by their old GUIDs.
local successors = {}
local spawn_record, watched_spawn_record

local function watch_records(stamp)
    spawn_record = SpawnSaveRecord
    function watched_spawn_record(record, ...)
        local inst = spawn_record(record, ...)
        local origin = record.vivarium_origin
        if inst and origin and origin:sub(1, #stamp) == stamp then
            successors[tonumber(origin:sub(#stamp + 1))] = inst
        end
        return inst
    end
    rawset(_G, "SpawnSaveRecord", watched_spawn_record)
end

---Call it before the boot. The first prefab to spawn is the sign that the scripts have loaded and the save has not.
---@param stamp string
function arrival.begin(stamp)
    local methods = getmetatable(TheSim).__index
    local spawn = methods.SpawnPrefab
    local function spawn_first(...)
        if not spawn_record then
            watch_records(stamp)
        end
        if methods.SpawnPrefab == spawn_first then
            methods.SpawnPrefab = spawn
        end
        return spawn(...)
    end
    methods.SpawnPrefab = spawn_first
end

---@param guid integer
---@return table? inst
function arrival.successor_of(guid)
    local inst = successors[guid]
    return inst and inst:IsValid() and inst or nil
end

---@return integer[][] pairs Each an old GUID and the new one.
function arrival.guids()
    local pairs_of_guids = {}
    for guid in pairs(successors) do
        local inst = arrival.successor_of(guid)
        pairs_of_guids[#pairs_of_guids + 1] = inst and { guid, inst.GUID }
    end
    return pairs_of_guids
end

function arrival.identify(old_guid, new_guid)
    successors[old_guid] = new_guid and Ents[new_guid]
end

function arrival.has_prefab(prefab)
    return PrefabExists(prefab)
end

---@param record string
---@param persists boolean
---@return integer? guid
function arrival.spawn(record, persists)
    local inst = SpawnSaveRecord(parcel.unpack(record, arrival.successor_of))
    if inst then
        inst.persists = persists
    end
    return inst and inst.GUID
end

---A save rounds positions and leaves out headings.
---@param poses { guid: integer, x: number, z: number, rotation: number }[]
function arrival.pose(poses)
    for _, pose in ipairs(poses) do
        local inst = Ents[pose.guid]
        controls.teleport(inst, pose.x, pose.z)
        inst.Transform:SetRotation(pose.rotation)
    end
end

function arrival.finish()
    if SpawnSaveRecord == watched_spawn_record then
        rawset(_G, "SpawnSaveRecord", spawn_record)
    end
end

return arrival
