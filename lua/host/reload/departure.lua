-- The old world's part in a full reload: a save in which each record says which entity it came from.

local controls = vivarium_module("controls")
local keys_of = vivarium_module("reload/keys")
local parcel = vivarium_module("reload/parcel")

local departure = {}

local get_record, problems

local function forgiving(inst, on_save)
    return function(...)
        local results = { pcall(on_save, ...) }
        if results[1] then
            return results[2], results[3]
        end
        problems[("a %s lost part of its state: %s"):format(tostring(inst.prefab), tostring(results[2]))] = true
    end
end

---The edit may be the very fix for a broken `OnSave`, so that must not stand in its way.
local function salvage_record(inst)
    local savers, own = { inst }, {}
    for _, component in pairs(inst.components) do
        savers[#savers + 1] = component
    end
    for index, saver in ipairs(savers) do
        own[index] = rawget(saver, "OnSave")
        rawset(saver, "OnSave", saver.OnSave and forgiving(inst, saver.OnSave))
    end
    local saved, record, references = pcall(get_record, inst)
    for index, saver in ipairs(savers) do
        rawset(saver, "OnSave", own[index])
    end
    return saved and record or error(record, 0), references
end

---@param stamp string Tells this reload's records from any that a component kept from an earlier one.
function departure.begin(stamp)
    get_record, problems = EntityScript.GetSaveRecord, {}
    function EntityScript:GetSaveRecord()
        local saved, record, references = pcall(get_record, self)
        if not saved then
            record, references = salvage_record(self)
        end
        record.vivarium_origin = stamp .. self.GUID
        return record, references
    end
end

---@return string[]
function departure.problems()
    return keys_of(problems)
end

function departure.finish()
    EntityScript.GetSaveRecord = get_record
end

---@param guids integer[]
---@return { guid: integer, prefab: string, persists: boolean, record: string }[] those that stand on their own, alive
function departure.records_of(guids)
    local records = {}
    for _, guid in ipairs(guids) do
        local inst = Ents[guid]
        local health = inst and inst.components.health
        if inst and not inst.parent and not inst:HasTag("player") and not (health and health:IsDead()) then
            local record = parcel.pack((inst:GetSaveRecord()))
            records[#records + 1] = record
                and { guid = guid, prefab = inst.prefab, persists = not not inst.persists, record = record }
        end
    end
    return records
end

---@return table<string, integer> guids Of what is not saved as a record of its own, by what it is.
function departure.landmarks()
    local landmarks = { world = TheWorld.GUID, network = TheWorld.net and TheWorld.net.GUID }
    for _, player in
        ipairs(controls.entities(function(inst)
            return inst:HasTag("player") and inst.userid
        end))
    do
        landmarks["player " .. player.userid] = player.GUID
    end
    return landmarks
end

return departure
