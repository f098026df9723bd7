-- Shapes for particle effects. Each maker returns a function that gives a random point of the shape.

local function around(radius)
    local angle = math.random() * TWOPI
    return radius * math.cos(angle), radius * math.sin(angle)
end

---@return fun(): number, number point On the rim.
function CreateRingEmitter(radius)
    return function()
        return around(radius)
    end
end

---@return fun(): number, number point Within the circle.
function CreateCircleEmitter(radius)
    return function()
        return around(radius * math.sqrt(math.random()))
    end
end

---@return fun(): number, number, number point On the surface.
function CreateSphereEmitter(radius)
    return function()
        local height = 2 * math.random() - 1
        local x, y = around(radius * math.sqrt(1 - height * height))
        return x, y, radius * height
    end
end

-- Inert: no particle is drawn, so no emitter is ever run.
EmitterManager = {}
function EmitterManager.AddEmitter() end
EmitterManager.RemoveEmitter = EmitterManager.AddEmitter
