-- luassert's formatters, parameters and list of spies, in layers that `assert:snapshot()` opens and `revert` undoes.

local settings = {}

local function new_layer(previous)
    return { previous = previous, formatters = {}, parameters = {}, spies = {} }
end

local top = new_layer()

---@param formatter fun(value: any): string?
function settings.add_formatter(formatter)
    table.insert(top.formatters, 1, formatter)
end

---@param formatter function
function settings.remove_formatter(formatter)
    local layer = top
    while layer do
        for index = #layer.formatters, 1, -1 do
            if layer.formatters[index] == formatter then
                table.remove(layer.formatters, index)
            end
        end
        layer = layer.previous
    end
end

---@return string? text from the newest formatter that knows the value
function settings.format(value)
    local layer = top
    while layer do
        for _, formatter in ipairs(layer.formatters) do
            local text = formatter(value)
            if text ~= nil then
                return text
            end
        end
        layer = layer.previous
    end
end

function settings.set_parameter(name, value)
    top.parameters[name] = { value }
end

function settings.get_parameter(name)
    local layer = top
    while layer and not layer.parameters[name] do
        layer = layer.previous
    end
    return layer and layer.parameters[name][1]
end

function settings.add_spy(spy)
    if top.previous then -- the base layer is never reverted, and would keep every spy alive
        top.spies[#top.spies + 1] = spy
    end
end

---Undoes a layer and those above it; by default, the newest.
---@param layer? table
function settings.revert(layer)
    layer = layer or top
    while layer.previous and not layer.reverted do
        for index = #top.spies, 1, -1 do
            top.spies[index]:revert()
        end
        top.reverted, top = true, top.previous
    end
end

---@return { revert: fun(self: table) }
function settings.snapshot()
    top = new_layer(top)
    top.revert = settings.revert
    return top
end

return settings
