-- Easing functions, each called as `fn(elapsed, start, change, duration)`.
-- Every family is derived from one curve that accelerates from 0 to 1.

local OVERSHOOT = 1.70158

local function power(exponent)
    return function(t)
        return t ^ exponent
    end
end

---Four parabolic arcs, each a quarter of the height of the next.
local function bounce(t)
    local u = (1 - t) * 2.75
    local centre, height = 2.625, 1 / 64
    if u < 1 then
        centre, height = 0, 1
    elseif u < 2 then
        centre, height = 1.5, 1 / 4
    elseif u < 2.5 then
        centre, height = 2.25, 1 / 16
    end
    return height - (u - centre) ^ 2
end

local CURVES = {
    Quad = power(2),
    Cubic = power(3),
    Quart = power(4),
    Quint = power(5),
    Bounce = bounce,
    Sine = function(t)
        return 1 - math.cos(t * math.pi / 2)
    end,
    Expo = function(t)
        return t == 0 and 0 or 2 ^ (10 * (t - 1))
    end,
    Circ = function(t)
        return 1 - math.sqrt(1 - t * t)
    end,
    Back = function(t)
        return t * t * ((OVERSHOOT + 1) * t - OVERSHOOT)
    end,
    Elastic = function(t)
        return t == 0 and 0 or 2 ^ (10 * (t - 1)) * math.cos((t - 1) * 2 * math.pi / 0.3)
    end,
}

local function mirrored(curve)
    return function(t)
        return 1 - curve(1 - t)
    end
end

local function joined(first, second)
    return function(t)
        return t < 0.5 and first(2 * t) / 2 or (1 + second(2 * t - 1)) / 2
    end
end

local function scaled(curve)
    return function(elapsed, start, change, duration)
        return start + change * curve(elapsed / duration)
    end
end

local easing = { linear = scaled(power(1)) }

for name, accelerate in pairs(CURVES) do
    local decelerate = mirrored(accelerate)
    easing["in" .. name] = scaled(accelerate)
    easing["out" .. name] = scaled(decelerate)
    easing["inOut" .. name] = scaled(joined(accelerate, decelerate))
    easing["outIn" .. name] = scaled(joined(decelerate, accelerate))
end

return easing
