-- The hooks through which a mod changes what already exists.
local gaps = require("util/gaps")
local modules = require("util/modules")

-- Each kind is kept in `env.postinitfns` or `env.postinitdata` under its name, and added to by "Add" and its name.
local LISTS = "GamePostInit SimPostInit PrefabPostInitAny RecipePostInitAny LevelPreInitAny TaskSetPreInitAny "
    .. "ModShadersInit ModShadersSortAndEnable"
local LISTS_BY_NAME = {
    postinitfns = "PrefabPostInit ComponentPostInit StategraphPostInit RecipePostInit LevelPreInit RoomPreInit "
        .. "TaskPreInit TaskSetPreInit",
    postinitdata = "StategraphActionHandler StategraphEvent StategraphState",
}

local function add_lists(env)
    for kind in LISTS:gmatch("%S+") do
        env.postinitfns[kind] = {}
        env["Add" .. kind] = function(fn)
            table.insert(env.postinitfns[kind], fn)
        end
    end
    for field, kinds in pairs(LISTS_BY_NAME) do
        for kind in kinds:gmatch("%S+") do
            env[field][kind] = {}
            env["Add" .. kind] = function(name, entry)
                local lists = env[field][kind]
                lists[name] = lists[name] or {}
                table.insert(lists[name], entry)
            end
        end
    end
end

---Nothing here builds a class that the library lacks, so a hook on one would never run, and is only reported.
local function is_absent(path)
    local absent = not modules.is_interface(path) and modules.is_gap(path)
    if absent then
        gaps.report(("the hooked module '%s'"):format(path))
    end
    return absent
end

local function after_construction(class, fn)
    local construct = class._ctor
    function class._ctor(self, ...)
        construct(self, ...)
        fn(self, ...)
    end
end

local function add_class_hook(path, fn)
    if is_absent(path) then
        return
    end
    local class = require(path)
    if type(class) ~= "table" then
        error(("%s.lua returns no class; AddGlobalClassPostConstruct may be what you want"):format(path), 2)
    end
    after_construction(class, fn)
end

local function add_global_class_hook(path, name, fn)
    if is_absent(path) or modules.is_interface(path) and modules.is_gap(path) then
        return
    end
    require(path)
    after_construction(_G[name], fn)
end

local function add_brain_hook(name, fn)
    if not is_absent("brains/" .. name) then
        local class = require("brains/" .. name)
        class.modpostinitfns = class.modpostinitfns or {}
        table.insert(class.modpostinitfns, fn)
    end
end

return function(env)
    add_lists(env)
    env.AddClassPostConstruct, env.AddGlobalClassPostConstruct = add_class_hook, add_global_class_hook
    env.AddBrainPostInit = add_brain_hook

    function env.AddPlayerPostInit(fn)
        env.AddPrefabPostInitAny(function(inst)
            if inst:HasTag("player") then
                fn(inst)
            end
        end)
    end
end
