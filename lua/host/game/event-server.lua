local event_server = {}

local function do_nothing() end

--- The server code of the Forge and the Gorge is not shipped, so their prefabs have looks and no behaviour.
---@return table module in which every field is a function that does nothing
function event_server.absent_module()
    return setmetatable({}, {
        __index = function()
            return do_nothing
        end,
    })
end

return event_server
