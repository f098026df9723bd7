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
    return table.concat(tried)
end

---The game's interface is never built here, so its classes exist only to be hooked and derived from.
local function interface_class(name)
    return Class(function()
        error(require("util/gaps").describe(("the interface class '%s'"):format(name)), 3)
    end)
end

---@param name string
---@return boolean
function modules.is_interface(name)
    local folder = name:match("^(%a+)[/.\\]")
    return folder == "widgets" or folder == "screens" or folder == "cameras"
end

---Whether a module is the game's, and neither the library nor a mod has it.
---@param name string
---@return boolean
function modules.is_gap(name)
    return not modules.exists(name) and require("util/gaps").game_has("modules", (name:gsub("[.\\]+", "/")))
end

local function search_gaps(name)
    if not modules.is_gap(name) then
        return nil
    elseif modules.is_interface(name) then
        return interface_class
    end
    error(require("util/gaps").describe(("the module '%s'"):format(name)), 3)
end

function modules.install()
    package.loaders[2], package.loaders[3], package.loaders[4] = modules.search, search_gaps, nil
end

return modules
