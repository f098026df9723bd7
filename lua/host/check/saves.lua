-- Finds what entities would write to a save that cannot be read back.

local controls = vivarium_module("controls")
local deeds = vivarium_module("check/deeds")
local scene = vivarium_module("check/scene")
local sites = vivarium_module("check/sites")

local saves = {}

local function flaw_of(value, ancestors)
    local kind = type(value)
    if kind == "number" then
        return value ~= value and "NaN" or math.abs(value) == math.huge and "infinity" or nil
    elseif kind == "table" then
        local is_entity = rawget(value, "GUID") ~= nil and rawget(value, "entity") ~= nil
        return is_entity and "an entity" or ancestors[value] and "a table that contains itself" or nil
    end
    return kind == "function" and "a function"
        or kind == "thread" and "a coroutine"
        or kind == "userdata" and "userdata"
        or nil
end

local function search(value, keys, ancestors, found)
    local flaw = flaw_of(value, ancestors)
    if flaw then
        found(flaw, { unpack(keys) })
    elseif type(value) == "table" then
        ancestors[value] = true
        for key, field in pairs(value) do
            keys[#keys + 1] = type(key) == "table" and "?" or tostring(key)
            search(key, keys, ancestors, found)
            if not flaw_of(key, ancestors) then
                search(field, keys, ancestors, found)
            end
            keys[#keys] = nil
        end
        ancestors[value] = nil
    end
end

---Leaves the flawed data out of the real save, which can then go ahead.
local function silence(inst, saver)
    if inst ~= TheWorld and inst ~= TheWorld.net and not inst:HasTag("player") then
        inst.persists = false
    else
        rawset(saver, "OnSave", false)
    end
end

local function flaws_of(inst)
    local flaws, data = {}, inst:GetPersistData()
    search(data, {}, {}, function(what, keys)
        local component = inst.components[keys[1]]
        local saver = component and component.OnSave and component or inst
        flaws[#flaws + 1] = { what = what, keys = keys, prefab = inst.prefab, saver = sites.of(saver.OnSave) }
        silence(inst, saver)
    end)
    return flaws
end

---@return { what: string, keys: string[], prefab: string, saver: Site? }[]
function saves.flaws()
    local flaws = {}
    -- Holders save what they carry, so items go first and are put down if flawed.
    for _, is_held in ipairs({ true, false }) do
        for _, inst in ipairs(controls.entities()) do
            local item = inst.components.inventoryitem
            local is_saved = inst.persists or inst == TheWorld or inst == TheWorld.net or inst:HasTag("player")
            if inst.prefab and is_saved and is_held == (item ~= nil and item.owner ~= nil) then
                local found = flaws_of(inst)
                for _, flaw in ipairs(found) do
                    flaws[#flaws + 1] = flaw
                end
                if found[1] and is_held then
                    inst:Remove()
                end
            end
        end
    end
    return flaws
end

---Gives a subject some history to save. Its victims are not saved, so it comes back with its target gone.
---@param index integer
function saves.unsettle(index)
    local inst = scene.subjects[index]
    if inst and inst:IsValid() and inst.Transform then
        deeds.visit(inst)
        deeds.brawl(inst)
        for _, victim in ipairs(scene.victims) do
            victim.persists = false
        end
    end
end

return saves
