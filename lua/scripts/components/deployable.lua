local call = require("components/shared/upkeep").call

local MAP_TESTS = {
    [DEPLOYMODE.DEFAULT] = "CanDeployAtPoint",
    [DEPLOYMODE.PLANT] = "CanDeployPlantAtPoint",
    [DEPLOYMODE.WALL] = "CanDeployWallAtPoint",
}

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

---@param pt Vector3
---@return boolean
function Deployable:CanDeploy(pt, mouseover, deployer, rotation)
    local mode = self.mode
    if mode == DEPLOYMODE.NONE or not self:IsDeployable(deployer) then
        return false
    elseif mode == DEPLOYMODE.CUSTOM then
        return call(self.inst._custom_candeploy_fn, self.inst, pt, mouseover, deployer, rotation) or false
    elseif MAP_TESTS[mode] then
        return TheWorld.Map[MAP_TESTS[mode]](TheWorld.Map, pt, self.inst, mouseover)
    end
    return TheWorld.Map:IsPassableAtPoint(pt:Get()) == (mode ~= DEPLOYMODE.WATER)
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
