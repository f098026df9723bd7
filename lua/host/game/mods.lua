-- Enables mods through the files that the game's own loader reads, and checks that it loaded them.

local mods = {}

---@class EnabledMod
---@field name string
---@field config table<string, any>

local function source_of(value)
    if type(value) == "string" then
        return ("%q"):format(value)
    elseif type(value) == "number" then
        return value == math.huge and "1/0" or value == -math.huge and "-1/0" or ("%.17g"):format(value)
    elseif type(value) ~= "table" then
        return tostring(value)
    end
    local fields = {}
    for key, field in pairs(value) do
        fields[#fields + 1] = "[" .. source_of(key) .. "]=" .. source_of(field)
    end
    table.sort(fields)
    return "{" .. table.concat(fields, ",") .. "}"
end

local function store(name, value)
    TheSim:SetPersistentString(name, "return " .. source_of(value), false)
end

local function enable_on_server(enabled)
    local overrides = {}
    for _, mod in ipairs(enabled) do
        overrides[mod.name] = { enabled = true, configuration_options = mod.config }
    end
    store("../modoverrides.lua", overrides)
end

--- A client ignores modoverrides.lua: it has what its player chose on the mods screen.
local function enable_on_client(enabled)
    local known = {}
    for _, mod in ipairs(enabled) do
        known[mod.name] = { enabled = true }
        local options = {}
        for name, value in pairs(mod.config) do
            options[#options + 1] = { name = name, saved = value }
        end
        if #options > 0 then
            store("mod_config_data/modconfiguration_" .. mod.name, options)
            store("mod_config_data/modconfiguration_" .. mod.name .. "_CLIENT", options)
        end
    end
    store("modindex", { known_mods = known })
end

---@param enabled EnabledMod[]
function mods.enable(enabled)
    if TheNet:GetIsServer() then
        enable_on_server(enabled)
    else
        enable_on_client(enabled)
    end
end

--- The game drops a mod that does not compile, or whose modinfo.lua it dislikes, and carries on.
---@param enabled EnabledMod[]
function mods.verify(enabled)
    local failure = ModManager.failedmods[1]
    if failure then
        error(failure.error, 0)
    end
    for _, mod in ipairs(enabled) do
        local info = KnownModIndex:GetModInfo(mod.name)
        local place = MODS_ROOT .. mod.name .. "/modinfo.lua:1: "
        if info.failed then
            error(place .. "the game rejects this modinfo.lua; --verbose shows its reason", 0)
        elseif not info.dst_compatible then
            error(place .. "the game does not run this mod, because dst_compatible is false", 0)
        elseif not ModManager:GetMod(mod.name) then
            error(place .. "the game did not load this mod; --verbose shows its reason", 0)
        end
    end
end

return mods
