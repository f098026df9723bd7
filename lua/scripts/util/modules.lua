-- How `require` finds scripts: along `package.path`, to the front of which each mod adds its own folder.
local modules = {}

local function candidates(name)
    local file, templates = name:gsub("[.\\]", "/"), package.path:gmatch("[^;]+")
    return function()
        local template = templates()
        return template and (template:gsub("\\", "/"):gsub("%?", { ["?"] = file }))
    end
end

---@param name string
---@return boolean
function modules.exists(name)
    if package.loaded[name] or package.preload[name] then
        return true
    end
    for path in candidates(name) do
        if kleifileexists(path) then
            return true
        end
    end
    return false
end

---A searcher for `package.loaders`.
---@param name string
---@return function|string
function modules.search(name)
    local tried = {}
    for path in candidates(name) do
        local chunk = kleiloadlua(path)
        if type(chunk) == "function" then
            return chunk
        elseif chunk then
            error(chunk, 0)
        end
        tried[#tried + 1] = ("\n\tno file '%s'"):format(path)
    end
    return table.concat(tried) .. "\n\t" .. require("util/gaps").describe(("the module '%s'"):format(name))
end

return modules
