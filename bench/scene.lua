-- Scatters creatures evenly over a square around the origin, at 200 to 200 x 200 units.
local PREFABS =
    { "pigman", "spider", "beefalo", "bunnyman", "perd", "deer", "smallbird", "penguin", "rabbit", "berrybush" }
local AREA_EACH = 200

local count = ... or 200
local side = math.sqrt(count * AREA_EACH)
for index = 0, count - 1 do
    local prefab = PREFABS[index % #PREFABS + 1]
    local inst = assert(SpawnPrefab(prefab), prefab)
    inst.Transform:SetPosition((math.random() - 0.5) * side, 0, (math.random() - 0.5) * side)
end
