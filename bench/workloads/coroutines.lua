-- Resuming threads and making protected calls, a few of which fail.
local scale = ...

local function check(value)
    if value % 100 == 0 then
        error("a round number")
    end
    return value
end

local function count()
    for value = 1, math.huge do
        coroutine.yield(value)
    end
end

local checksum = 0
for _ = 1, scale do
    for _ = 1, 50 do
        local thread = coroutine.create(count)
        for _ = 1, 100 do
            local _, value = coroutine.resume(thread)
            if pcall(check, value) then
                checksum = checksum + value
            end
        end
    end
end
return checksum
