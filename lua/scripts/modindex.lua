-- What is known about each mod before it runs: its modinfo.lua and its chosen options.
local API_VERSION = 10
local LOCALE = "en"

---@class ModIndex
ModIndex = Class(function(self)
    self.savedata, self.modsettings, self.order = { known_mods = {} }, {}, {}
end)

local function choose_translation(translations)
    return translations[LOCALE] or translations[1]
end

local function refuse(modname, reason)
    error(("%s%s/modinfo.lua:1: %s"):format(MODS_ROOT, modname, reason), 0)
end

---Runs a mod's modinfo.lua, which sees no standard library.
---@return table modinfo
function ModIndex:InitializeModInfo(modname)
    local info = { folder_name = modname, locale = LOCALE, ChooseTranslationTable = choose_translation }
    local chunk = kleiloadlua(MODS_ROOT .. modname .. "/modinfo.lua")
    if type(chunk) ~= "function" then
        error(chunk or ("the mod %s has no modinfo.lua"):format(modname), 0)
    end
    setfenv(chunk, info)()
    info.api_version = info.api_version_dst or info.api_version
    info.version_compatible = info.version_compatible or info.version
    if (tonumber(info.api_version) or 0) > API_VERSION then
        refuse(modname, ("the game rejects an api_version above %d"):format(API_VERSION))
    elseif info.dst_compatible == false then
        refuse(modname, "the game does not run this mod, because dst_compatible is false")
    end
    info.dst_compatible = true
    return info
end

---Reads a mod's modinfo.lua and marks the mod for loading.
---@param modname string
---@param config? table<string, any> The options that differ from their defaults.
function ModIndex:Enable(modname, config)
    if not self.savedata.known_mods[modname] then
        table.insert(self.order, modname)
    end
    self.savedata.known_mods[modname] = { enabled = true, modinfo = self:InitializeModInfo(modname) }
    for name, value in pairs(config or {}) do
        self:SetConfigurationOption(modname, name, value)
    end
end

---@return table? modinfo
function ModIndex:GetModInfo(modname)
    local known = self.savedata.known_mods[modname]
    return known and known.modinfo
end

---@return table[]? options
---@return false is_temporary
function ModIndex:GetModConfigurationOptions_Internal(modname)
    local info = self:GetModInfo(modname)
    return info and info.configuration_options, false
end

function ModIndex:LoadModConfigurationOptions(modname)
    return (self:GetModConfigurationOptions_Internal(modname))
end

---@return boolean
function ModIndex:HasModConfigurationOptions(modname)
    return next(self:LoadModConfigurationOptions(modname) or {}) ~= nil
end

local function find_option(modname, name)
    for _, option in orderedPairs(KnownModIndex:LoadModConfigurationOptions(modname) or {}) do
        if type(option) == "table" and option.name == name then
            return option
        end
    end
end

function ModIndex:SetConfigurationOption(modname, name, value)
    local option = find_option(modname, name)
    if option then
        option.saved = value
    end
end

---@return string[]
function ModIndex:GetModsToLoad()
    return shallowcopy(self.order)
end

ModIndex.GetModNames = ModIndex.GetModsToLoad

local function names_where(index, client_only)
    local names = {}
    for _, modname in ipairs(index.order) do
        names[#names + 1] = not index:GetModInfo(modname).client_only_mod ~= client_only and modname or nil
    end
    return names
end

---@return string[]
function ModIndex:GetServerModNames()
    return names_where(self, false)
end

---@return string[]
function ModIndex:GetClientModNames()
    return names_where(self, true)
end

---@return boolean
function ModIndex:IsModEnabled(modname)
    return self.savedata.known_mods[modname] ~= nil
end

ModIndex.IsModEnabledAny = ModIndex.IsModEnabled
ModIndex.DoesModExistAnyVersion = ModIndex.IsModEnabled
ModIndex.IsModCompatibleWithMode = ModIndex.IsModEnabled

-- Mods are enabled in one way only, and the debugging switches of modsettings.lua are off.
for name in
    ([[IsModForceEnabled IsModTempEnabled IsModTempDisabled IsModKnownBad IsModErrorEnabled IsModInitPrintEnabled
    IsLocalModWarningEnabled]]):gmatch("%S+")
do
    ModIndex[name] = function()
        return false
    end
end

---@return string title What modinfo.lua calls `name`.
function ModIndex:GetModFancyName(modname)
    local info = self:GetModInfo(modname)
    return info and info.name or modname
end

---@return string? modname The folder of the mod with that title.
function ModIndex:GetModActualName(title)
    for _, modname in ipairs(self.order) do
        if self:GetModInfo(modname).name == title then
            return modname
        end
    end
end

KnownModIndex = ModIndex()

---@param name string
---@param modname string
---@return any value The chosen value of a mod's option, or else its default.
function GetModConfigData(name, modname)
    if not modname then
        error("outside a mod's main files, GetModConfigData needs the mod's folder name as well", 2)
    end
    local option = find_option(modname, name)
    if option and option.saved ~= nil then
        return option.saved
    end
    return option and option.default
end

---@return string
function ModInfoname(modname)
    local title = KnownModIndex:GetModFancyName(modname)
    return title == modname and modname or ("%s (%s)"):format(modname, title)
end

---@return string
function GetModFancyName(modname)
    return KnownModIndex:GetModFancyName(modname)
end

---@return boolean
function IsWorkshopMod(modname)
    return modname ~= nil and modname:find("^workshop%-") ~= nil
end
