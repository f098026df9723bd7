-- Recursion, closures and varargs.
local scale = ...

local function fibonacci(n)
    if n < 2 then
        return n
    end
    return fibonacci(n - 1) + fibonacci(n - 2)
end

local function counter(step)
    local total = 0
    return function(...)
        total = total + step * select("#", ...)
        return total
    end
end

local checksum = 0
for round = 1, scale do
    checksum = checksum + fibonacci(20)
    for step = 1, 1000 do
        local count = counter(step)
        checksum = checksum + count(round) + count(round, step)
    end
end
return checksum
