local C = COLLISION

-- A body is its collision group, what it collides with, and its material.
local WALKER = { group = C.CHARACTERS, mask = C.WORLD + C.OBSTACLES + C.SMALLOBSTACLES + C.CHARACTERS + C.GIANTS }
local FLYER = { group = C.FLYERS, mask = C.GROUND + C.FLYERS }
local TINY_FLYER = { group = C.FLYERS, mask = C.GROUND }
local GIANT = { group = C.GIANTS, mask = C.WORLD + C.OBSTACLES + C.CHARACTERS + C.GIANTS }
local FLYING_GIANT = { group = C.GIANTS, mask = C.GROUND + C.CHARACTERS + C.GIANTS }
local GHOST = { group = C.CHARACTERS, mask = C.GROUND + C.CHARACTERS + C.GIANTS }
local TINY_GHOST = { group = C.CHARACTERS, mask = C.GROUND }
local ITEM = { group = C.ITEMS, mask = C.WORLD + C.OBSTACLES + C.SMALLOBSTACLES }
local PROJECTILE = { group = C.ITEMS, mask = C.GROUND }
local OBSTACLE = { group = C.OBSTACLES, mask = C.ITEMS + C.CHARACTERS + C.GIANTS }
local SMALL_OBSTACLE = { group = C.SMALLOBSTACLES, mask = C.ITEMS + C.CHARACTERS }

local function collide_as(physics, body)
    physics:SetCollisionGroup(body.group)
    physics:SetCollisionMask(body.mask)
    return physics
end

local function shape_character(physics, body, mass, radius)
    if mass then
        physics:SetMass(mass)
        physics:SetFriction(0)
        physics:SetDamping(5)
    end
    if radius then
        physics:SetCapsule(radius, 1)
    end
    return collide_as(physics, body)
end

local function shape_item(physics, body, mass, radius)
    if mass then
        physics:SetMass(mass)
        physics:SetFriction(0.1)
        physics:SetDamping(0)
        physics:SetRestitution(0.5)
    end
    if radius then
        physics:SetSphere(radius)
    end
    return collide_as(physics, body)
end

local function shape_obstacle(physics, body, radius, height)
    physics:SetMass(0)
    if radius then
        physics:SetCapsule(radius, height or 2)
    end
    return collide_as(physics, body)
end

---@return fun(inst: table, mass: number, radius: number): table
local function character(body)
    return function(inst, mass, radius)
        return shape_character(inst.entity:AddPhysics(), body, mass, radius)
    end
end

---@return fun(inst: table, mass: number?, radius: number?): table
local function item(body)
    return function(inst, mass, radius)
        return shape_item(inst.entity:AddPhysics(), body, mass or 1, radius or 0.5)
    end
end

---@return fun(inst: table, radius: number, height: number?): table
local function obstacle(body)
    return function(inst, radius, height)
        inst:AddTag("blocker")
        return shape_obstacle(inst.entity:AddPhysics(), body, radius, height)
    end
end

---@return fun(inst: table, ...: number?): table
local function change(shape, body)
    return function(inst, ...)
        return shape(inst.Physics, body, ...)
    end
end

MakeCharacterPhysics = character(WALKER)
MakeFlyingCharacterPhysics = character(FLYER)
MakeTinyFlyingCharacterPhysics = character(TINY_FLYER)
MakeGiantCharacterPhysics = character(GIANT)
MakeFlyingGiantCharacterPhysics = character(FLYING_GIANT)
MakeGhostPhysics = character(GHOST)
MakeTinyGhostPhysics = character(TINY_GHOST)

MakeInventoryPhysics = item(ITEM)
MakeProjectilePhysics = item(PROJECTILE)

MakeObstaclePhysics = obstacle(OBSTACLE)
MakeHeavyObstaclePhysics = obstacle(OBSTACLE)
MakePondPhysics = obstacle(OBSTACLE)
MakeWaterObstaclePhysics = obstacle({ group = C.OBSTACLES, mask = OBSTACLE.mask + C.OBSTACLES })
MakeSmallObstaclePhysics = obstacle(SMALL_OBSTACLE)
MakeSmallHeavyObstaclePhysics = obstacle(SMALL_OBSTACLE)

ChangeToCharacterPhysics = change(shape_character, WALKER)
ChangeToFlyingCharacterPhysics = change(shape_character, FLYER)
ChangeToGiantCharacterPhysics = change(shape_character, GIANT)
ChangeToGhostPhysics = change(collide_as, GHOST)
ChangeToObstaclePhysics = change(shape_obstacle, OBSTACLE)
ChangeToInventoryItemPhysics = change(shape_item, ITEM)
ChangeToInventoryPhysics = change(collide_as, { group = C.OBSTACLES, mask = ITEM.mask })

---Lets everything pass through the entity, which still rests on the ground.
---@param inst table
function RemovePhysicsColliders(inst)
    inst.Physics:ClearCollisionMask()
    if inst.Physics:GetMass() > 0 then
        inst.Physics:CollidesWith(C.GROUND)
    end
end

---@param inst table
function ToggleOffCharacterCollisions(inst)
    inst.sg.mem.ischaracterpassthrough = true
    inst.Physics:ClearCollidesWith(C.CHARACTERS)
end

---@param inst table
function ToggleOnCharacterCollisions(inst)
    inst.sg.mem.ischaracterpassthrough = nil
    inst.Physics:CollidesWith(C.CHARACTERS)
end
