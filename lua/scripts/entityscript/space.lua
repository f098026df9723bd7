-- Where an entity is and which way it faces. A point is three numbers or one Vector3, and distances ignore height.

local function coordinates(x, y, z)
    if type(x) == "table" then
        return x.x, x.y, x.z
    end
    return x, y, z
end

---@return Vector3
function EntityScript:GetPosition()
    return Vector3(self.Transform:GetWorldPosition())
end

---@return number degrees
function EntityScript:GetRotation()
    return self.Transform:GetRotation()
end

---@return number
function EntityScript:GetDistanceSqToPoint(x, y, z)
    if type(x) == "table" then
        x, z = x.x, x.z
    elseif not z then
        error(("GetDistanceSqToPoint needs a point, not (%s, %s)"):format(tostring(x), tostring(y)), 2)
    end
    local own_x, _, own_z = self.Transform:GetWorldPosition()
    return (x - own_x) * (x - own_x) + (z - own_z) * (z - own_z)
end

---@param other EntityScript
---@return number
function EntityScript:GetDistanceSqToInst(other)
    local x, _, z = self.Transform:GetWorldPosition()
    local other_x, _, other_z = other.Transform:GetWorldPosition()
    if not (x and other_x) then
        error(("cannot measure from %s to %s: one has been removed"):format(tostring(self), tostring(other)), 2)
    end
    return (x - other_x) * (x - other_x) + (z - other_z) * (z - other_z)
end

---@param other? EntityScript
---@param distance number
---@return boolean
function EntityScript:IsNear(other, distance)
    return other ~= nil and self:GetDistanceSqToInst(other) < distance * distance
end

---@param isalive? boolean Only living players if true, only dead ones if false.
---@return boolean
function EntityScript:IsNearPlayer(range, isalive)
    local x, y, z = self.Transform:GetWorldPosition()
    return IsAnyPlayerInRange(x, y, z, range, isalive)
end

---@return EntityScript? player, number? distance_squared
function EntityScript:GetNearestPlayer(isalive)
    local x, y, z = self.Transform:GetWorldPosition()
    return FindClosestPlayer(x, y, z, isalive)
end

---@return number
function EntityScript:GetDistanceSqToClosestPlayer(isalive)
    local _, distance = self:GetNearestPlayer(isalive)
    return distance or math.huge
end

---@return number degrees The present heading, if the entity is on the point.
function EntityScript:GetAngleToPoint(...)
    local x, _, z = coordinates(...)
    if not x then
        return 0
    end
    local own_x, _, own_z = self.Transform:GetWorldPosition()
    if x == own_x and z == own_z then
        return self.Transform:GetRotation()
    end
    return math.atan2(own_z - z, x - own_x) * RADIANS
end

local function can_turn(inst)
    return not (inst.sg and inst.sg:HasStateTag("busy") and not inst.sg:HasStateTag("canrotate"))
end

function EntityScript:ForceFacePoint(x, y, z)
    self.Transform:SetRotation(self:GetAngleToPoint(x, y, z))
end

---Turns to a point, unless the entity's state is busy.
function EntityScript:FacePoint(x, y, z)
    if can_turn(self) then
        self:ForceFacePoint(x, y, z)
    end
end

---@param point Vector3
---@param force? boolean Turns even when busy.
function EntityScript:FaceAwayFromPoint(point, force)
    if force or can_turn(self) then
        self.Transform:SetRotation(self:GetAngleToPoint(point) + 180)
    end
end

---@return Vector3? point At a distance from the target, on this entity's side of it.
function EntityScript:GetPositionAdjacentTo(target, distance)
    if not target then
        return nil
    end
    local centre = target:GetPosition()
    return centre + (self:GetPosition() - centre):Normalize() * distance
end

---@param radius? number
function EntityScript:SetPhysicsRadiusOverride(radius)
    self.physicsradiusoverride = radius
end

---@param default? number
---@return number?
function EntityScript:GetPhysicsRadius(default)
    return self.physicsradiusoverride or self.Physics and self.Physics:GetRadius() or default
end

---Keeps deployed things at least this far away.
function EntityScript:SetDeployExtraSpacing(spacing)
    self.deploy_extra_spacing = spacing
    TheWorld.Map:RegisterDeployExtraSpacing(spacing or 0)
end

---Says how much ground the entity takes up when something is deployed beside it.
function EntityScript:SetDeploySmartRadius(radius)
    self.deploy_smart_radius = radius
    TheWorld.Map:RegisterDeployExtraSpacing(radius or 0)
end

function EntityScript:SetTerraformExtraSpacing(spacing)
    self.terraform_extra_spacing = spacing
    self:AddOrRemoveTag("terraformblocker", spacing)
end

function EntityScript:SetGroundTargetBlockerRadius(radius)
    self.ground_target_blocker_radius = radius
    self:AddOrRemoveTag("groundtargetblocker", radius)
end

---@return boolean
function EntityScript:IsOnValidGround()
    return TheWorld.Map:IsVisualGroundAtPoint(self.Transform:GetWorldPosition())
end

---@return boolean
function EntityScript:IsOnPassablePoint(include_water, exclude_boats)
    local x, y, z = self.Transform:GetWorldPosition()
    return TheWorld.Map:IsPassableAtPoint(x, y, z, include_water, exclude_boats)
end

---@return boolean
function EntityScript:IsOnOcean(allow_boats)
    local x, y, z = self.Transform:GetWorldPosition()
    return TheWorld.Map:IsOceanAtPoint(x, y, z, allow_boats)
end

---@return EntityScript? platform The boat under the entity, if a mod has put it on one.
function EntityScript:GetCurrentPlatform()
    return self.parent and self.parent:GetCurrentPlatform() or self.platform
end

---@return integer tile
function EntityScript:GetCurrentTileType()
    return TheWorld.Map:GetTileAtPoint(self.Transform:GetWorldPosition())
end

---Moves an entity that is off the land to the nearest land in range.
---@param radius? number
---@return boolean grounded
function EntityScript:PutBackOnGround(radius)
    if self:IsOnPassablePoint(true) then
        return true
    end
    local land = FindNearbyLand(self:GetPosition(), radius)
    if land then
        self.Transform:SetPosition(land:Get())
    end
    return land ~= nil
end
