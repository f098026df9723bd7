-- Floating-point loops: points that fall towards the origin and bounce off a wall.
local scale = ...

local checksum = 0
for _ = 1, scale do
    for point = 1, 100 do
        local x, z, vx, vz = point, 100 - point, 0.5, -0.25
        for _ = 1, 120 do
            local distance = math.sqrt(x * x + z * z) + 1
            vx, vz = vx - x / distance / 30, vz - z / distance / 30
            x, z = x + vx, z + vz
            if x < 0 then
                x, vx = -x, -vx
            end
        end
        checksum = checksum + math.floor(x + z) % 7
    end
end
return checksum
