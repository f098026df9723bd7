-- Lists what a mod can name, for the editor's definitions.

local names = {}

---@class PublicName
---@field name string
---@field source? string the chunk that defines it, if it is a Lua function
---@field line? integer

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
            local info = type(value) == "function" and debug.getinfo(value, "S") or {}
            found[#found + 1] = { name = name, source = info.source, line = info.linedefined }
        end
    end
    return found
end

return names
