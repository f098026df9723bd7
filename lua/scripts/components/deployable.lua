local call = require("components/shared/upkeep").call

local NOT_IN_THE_WAY = { "NOBLOCK", "player", "FX", "INLIMBO", "DECOR", "walkableplatform" }
local NOT_IN_A_WALLS_WAY = JoinArrays(NOT_IN_THE_WAY, { "_inventoryitem", "locomotor" })
local WALL_SPACING = 0.9

---An item that is placed on the ground to become something else.
---@class Deployable
---@field ondeploy fun(inst: EntityScript, pt: Vector3, deployer: EntityScript, rotation: number)?
---@field restrictedtag string?
local Deployable = Class(function(self, inst)
    self.inst = inst
    self.mode, self.spacing = DEPLOYMODE.DEFAULT, DEPLOYSPACING.DEFAULT
    inst:AddTag("deployable")
end)

require("util/setters")(Deployable, {
    SetDeployMode = "mode",
    SetDeploySpacing = "spacing",
    SetUseGridPlacer = "usegridplacer",
})

function Deployable:OnRemoveFromEntity()
    self.inst:RemoveTag("deployable")
end

---@return integer
function Deployable:GetDeployMode()
    return self.mode
end

---@return number
function Deployable:DeploySpacingRadius()
    return DEPLOYSPACING_RADIUS[self.spacing]
end

---@return boolean
function Deployable:IsDeployable(deployer)
    return (self.restrictedtag or "") == "" or (deployer ~= nil and deployer:HasTag(self.restrictedtag))
end

local function is_clear(self, pt)
    local wall = self.mode == DEPLOYMODE.WALL
    local radius, ignored =
        wall and WALL_SPACING or self:DeploySpacingRadius(), wall and NOT_IN_A_WALLS_WAY or NOT_IN_THE_WAY
    for _, other in ipairs(TheSim:FindEntities(pt.x, 0, pt.z, radius, nil, ignored)) do
        if other ~= self.inst and other.entity:IsVisible() and not other.entity:GetParent() then
            if other:GetDistanceSqToPoint(pt.x, 0, pt.z) < radius * radius then
                return false
            end
        end
    end
    return true
end

---@param pt Vector3
---@return boolean
function Deployable:CanDeploy(pt, mouseover, deployer, rotation)
    local mode, on_land = self.mode, TheWorld.Map:IsPassableAtPoint(pt:Get())
    if mode == DEPLOYMODE.NONE or not self:IsDeployable(deployer) then
        return false
    elseif mode == DEPLOYMODE.CUSTOM then
        return call(self.inst._custom_candeploy_fn, self.inst, pt, mouseover, deployer, rotation) or false
    elseif mode == DEPLOYMODE.ANYWHERE or mode == DEPLOYMODE.TURF then
        return on_land
    end
    return on_land == (mode ~= DEPLOYMODE.WATER) and is_clear(self, pt)
end

---@return boolean deployed
function Deployable:Deploy(pt, deployer, rotation)
    local inst = self.inst
    if not self:CanDeploy(pt, nil, deployer, rotation) then
        return false
    end
    local plant = inst:HasTag("deployedplant")
    call(self.ondeploy, inst, pt, deployer, rotation or 0)
    if deployer then
        deployer:PushEvent("deployitem", { prefab = inst.prefab })
    end
    if plant then
        TheWorld:PushEvent("itemplanted", { doer = deployer, pos = pt })
    end
    return true
end

return Deployable
