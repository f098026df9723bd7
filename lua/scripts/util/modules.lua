-- How `require` finds scripts: along `package.path`, to the front of which each mod adds its own folder.
local modules = {}

---The modules that were given out as empty classes.
local stand_ins = {}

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
    if package.loaded[name] and not stand_ins[name] or package.preload[name] then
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

---A class that nothing here builds, so that it exists only to be hooked and derived from.
local function stand_in(name)
    local gaps, what = require("util/gaps"), ("the class '%s'"):format(name)
    local class = Class(function()
        error(gaps.describe(what), 3)
    end)
    getmetatable(class).__index = function()
        gaps.note_miss(what)
    end
    if not modules.is_interface(name) then
        stand_ins[name] = true
        gaps.report(("the hooked module '%s'"):format(name))
    end
    return class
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
    elseif modules.is_interface(name) or name:find("^components/") and not name:find("util$") then
        return stand_in
    end
    error(require("util/gaps").describe(("the module '%s'"):format(name)), 3)
end

function modules.install()
    package.loaders[2], package.loaders[3], package.loaders[4] = modules.search, search_gaps, nil
end

return modules
