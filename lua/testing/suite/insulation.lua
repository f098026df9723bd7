-- What `insulate` puts back: the globals and the loaded modules, one level deep.

local insulation = {}

local loaded = package.loaded

local function copy(source)
    local result = {}
    for key, value in next, source do
        result[key] = value
    end
    return result
end

local function put_back(target, saved)
    for key in next, target do
        rawset(target, key, saved[key])
    end
    for key, value in next, saved do
        rawset(target, key, value)
    end
end

---@return fun() restore
function insulation.save()
    local globals, metatable, modules = copy(_G), debug.getmetatable(_G), copy(loaded)
    return function()
        put_back(_G, globals)
        debug.setmetatable(_G, metatable)
        put_back(loaded, modules)
    end
end

return insulation
