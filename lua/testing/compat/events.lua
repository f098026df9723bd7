-- busted's `subscribe` and `publish`. A channel is a list of words, and an event reaches its parent channels too.

local events = {}

local subscribers, last_id = {}, 0

---@param channel string[]
---@param callback function
---@param options? { predicate?: function }
---@return { id: integer } subscriber
function events.subscribe(channel, callback, options)
    last_id = last_id + 1
    local subscriber = { id = last_id, fn = callback, options = options or {}, channel = table.concat(channel, ".") }
    subscribers[#subscribers + 1] = subscriber
    return subscriber
end

function events.unsubscribe(id)
    for index, subscriber in ipairs(subscribers) do
        if subscriber.id == id then
            return table.remove(subscribers, index)
        end
    end
end

---@param channel string[]
function events.publish(channel, ...)
    for length = subscribers[1] and #channel or 0, 1, -1 do
        local name = table.concat(channel, ".", 1, length)
        for _, subscriber in ipairs({ unpack(subscribers) }) do
            local predicate = subscriber.options.predicate
            if subscriber.channel == name and (predicate == nil or predicate(...)) then
                subscriber.fn(...)
            end
        end
    end
end

return events
