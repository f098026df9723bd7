-- Watches `require`, to know which files of the mods are modules, what each made, and which requires which.

local journal = vivarium_module("reload/journal")
local native = vivarium_module("reload/native")
local survey = vivarium_module("reload/survey")

local MODS = "../mods/"

---@class Module
---@field name string
---@field chunk? string
---@field requires table<string, true> What its top level required.
---@field survey? Survey

local modules = {
    ---@type Module[] Those of the mods, each after the ones that it requires.
    loaded = {},
    ---@type fun(name: string)? Told of each `require` during a patch.
    on_require = nil,
}

local loaded, getinfo = package.loaded, debug.getinfo
---@type Module? The innermost one that is loading.
local loading
local awaiting_chunk = false
---The chunks that ran other than as modules.
local imported = {}

local function made_by_module_after(count, value)
    for index = count + 1, #modules.loaded do
        if modules.loaded[index].survey.tables[value] then
            return true
        end
    end
    return false
end

---Runs a module's file with `load`, and gives the module as it then stands.
---@param name string
---@param load fun(name: string): any
---@param earlier? Module The version that this one is to replace.
---@return Module
---@return any value
function modules.run(name, load, earlier)
    local module, outer, count, marker = { name = name, requires = {} }, loading, #modules.loaded, {}
    loading, awaiting_chunk = module, true
    local value = load(name)
    loading, awaiting_chunk = outer, false
    if module.chunk and module.chunk:sub(1, #MODS) == MODS then
        local foreign = {}
        for required in pairs(module.requires) do
            foreign[loaded[required] or false] = true
        end
        native.mark_newer(marker)
        module.survey = survey(module.chunk, value, function(found)
            return earlier and earlier.survey.tables[found] ~= nil
                or native.is_newer(found) and not foreign[found] and not made_by_module_after(count, found)
        end)
    end
    return module, value
end

local function watch_require(require)
    return function(name)
        -- A module that failed to load under `pcall` is still `loading`, until the next one that succeeds.
        if loading and type(name) == "string" then
            loading.requires[name] = true
        end
        if modules.on_require then
            modules.on_require(name)
        end
        if loaded[name] then
            return (require(name))
        end
        -- What a patch is the first to require must be forgotten if the patch fails.
        local set = modules.on_require and journal.set or rawset
        set(loaded, name or false, nil)
        local module, value = modules.run(name, require)
        set(modules.loaded, #modules.loaded + 1, module.survey and module)
        return value
    end
end

local function watch_compiler(compile)
    return function(...)
        local compiled = compile(...)
        if type(compiled) == "function" then
            local chunk = getinfo(compiled, "S").source
            if awaiting_chunk then
                loading.chunk, awaiting_chunk = chunk, false
            else
                imported[chunk] = true
            end
        end
        return compiled
    end
end

function modules.watch()
    rawset(_G, "require", watch_require(require))
    rawset(_G, "kleiloadlua", watch_compiler(kleiloadlua))
end

---@return { chunk: string, name: string, requires: table<string, true> }[] those whose files ran as modules only
function modules.list()
    local list = {}
    loading, awaiting_chunk = nil, false
    for _, module in ipairs(modules.loaded) do
        if not imported[module.chunk] then
            list[#list + 1] = { chunk = module.chunk, name = module.name, requires = module.requires }
        end
    end
    return list
end

return modules
