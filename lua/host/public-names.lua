-- Lists what a mod can name, for the editor's definitions.

local names = {}

---@class PublicName
---@field name string
---@field source? string the chunk that defines it, if it is a Lua function or a class
---@field line? integer
---@field methods? PublicName[] those that a class does not inherit

local function locate(name, value)
    local info = type(value) == "function" and debug.getinfo(value, "S") or {}
    return { name = name, source = info.source, line = info.linedefined }
end

local function describe(name, value)
    local constructor = type(value) == "table" and rawget(value, "_ctor")
    if not constructor then
        return locate(name, value)
    end
    local class, base = locate(name, constructor), rawget(value, "_base") or {}
    for key, member in pairs(value) do
        if type(member) == "function" and member ~= rawget(base, key) then
            class.methods = class.methods or {}
            table.insert(class.methods, locate(key, member))
        end
    end
    return class
end

---@param mod string a loaded mod, whose environment adds to the globals
---@param modules string[] modules that define globals only once required
---@return PublicName[]
function names.list(mod, modules)
    for _, module in ipairs(modules) do
        require(module)
    end
    local found = {}
    for _, scope in ipairs({ _G, ModManager:GetMod(mod).env }) do
        for name, value in pairs(scope) do
            found[#found + 1] = describe(name, value)
        end
    end
    return found
end

return names
