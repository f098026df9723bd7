-- What spawner and childspawner have in common: making a child belong to a home, and finding it a way out.
local household = {}

local LOSS_EVENTS = { "ontrapped", "death", "onremove", "detachchild" }
local DOORSTEP_ATTEMPTS = 8

---Tells `component._onchildkilled` when the child is lost.
---@param component table
---@param child EntityScript
function household.watch(component, child)
    for _, event in ipairs(LOSS_EVENTS) do
        component.inst:ListenForEvent(event, component._onchildkilled, child)
    end
end

---@param component table
---@param child EntityScript
function household.unwatch(component, child)
    for _, event in ipairs(LOSS_EVENTS) do
        component.inst:RemoveEventCallback(event, component._onchildkilled, child)
    end
end

---@param home EntityScript
---@param child EntityScript
function household.settle(home, child)
    if child.components.knownlocations then
        child.components.knownlocations:RememberLocation("home", home:GetPosition())
    end
    if not child.components.homeseeker then
        child:AddComponent("homeseeker")
    end
    child.components.homeseeker:SetHome(home)
end

local function clear_of_holes(point)
    return not TheWorld.Map:IsPointNearHole(point)
end

---@param home EntityScript
---@param radius number
---@param terrain { water?: boolean, boats?: boolean, only_water?: boolean }
---@return Vector3? # an offset from the home at which a child can stand
function household.doorstep(home, radius, terrain)
    local centre, angle = home:GetPosition(), math.random() * 2 * math.pi
    if terrain.only_water then
        return (FindSwimmableOffset(centre, angle, radius, DOORSTEP_ATTEMPTS, false, true, clear_of_holes))
    end
    local water, boats = terrain.water, terrain.boats
    return (FindWalkableOffset(centre, angle, radius, DOORSTEP_ATTEMPTS, false, true, clear_of_holes, water, boats))
end

---@param child EntityScript
---@param x number
---@param y number
---@param z number
function household.place(child, x, y, z)
    if child.Physics then
        child.Physics:Teleport(x, y, z)
    else
        child.Transform:SetPosition(x, y, z)
    end
end

return household
