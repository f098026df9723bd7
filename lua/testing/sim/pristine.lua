-- Remembers the tables of a VM before any script has run in it, so that a second world can boot there.

local pristine = {}

local contents, metatables = {}, {}

local function remember(source)
    if type(source) ~= "table" or contents[source] then
        return
    end
    local copy = {}
    contents[source], metatables[source] = copy, debug.getmetatable(source)
    for key, value in next, source do
        copy[key] = value
        if type(value) == "table" then
            remember(value)
        end
    end
end

---@param host_modules table
function pristine.remember(host_modules)
    remember(_G)
    remember(host_modules)
    remember(debug.getmetatable(""))
end

function pristine.restore()
    for target, copy in next, contents do
        debug.setmetatable(target, nil)
        for key in next, target do
            target[key] = copy[key]
        end
        for key, value in next, copy do
            target[key] = value
        end
        debug.setmetatable(target, metatables[target])
    end
end

return pristine
