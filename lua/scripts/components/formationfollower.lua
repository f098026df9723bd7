-- One member of a formation. While `active`, `onupdatefn` steers it to the place that its leader gives it.

local function on_type(self, kind, previous)
    if previous then
        self.inst:RemoveTag("formation_" .. previous)
    end
    self.inst:AddTag("formation_" .. kind)
    self.formationsearchtags = { "formationleader_" .. kind }
end

---@class FormationFollower
---@field formationleader FormationLeader? the component, not its entity
---@field formationpos Vector3?
local FormationFollower = Class(function(self, inst)
    self.inst = inst
    self.formation_type, self.in_formation, self.active = "monster", false, false
    self.searchradius, self.leashdistance = 50, 70
end, nil, { formation_type = on_type })

function FormationFollower:StartUpdating()
    self.inst:StartUpdatingComponent(self)
end

function FormationFollower:StopUpdating()
    self.inst:StopUpdatingComponent(self)
end

---Joins the first formation that has room.
---@param leaders EntityScript[]? those nearby by default
---@return boolean
function FormationFollower:SearchForFormation(leaders)
    local x, y, z = self.inst.Transform:GetWorldPosition()
    for _, leader in ipairs(leaders or TheSim:FindEntities(x, y, z, self.searchradius, self.formationsearchtags)) do
        local formation = leader.components.formationleader
        if formation and not formation:IsFormationFull() then
            formation:NewFormationMember(self.inst)
            return true
        end
    end
    return false
end

function FormationFollower:LeaveFormation()
    if self.formationleader then
        self.formationleader:OnLostFormationMember(self.inst)
    end
end

function FormationFollower:OnEntitySleep()
    self:LeaveFormation()
    self:StopUpdating()
end

function FormationFollower:OnEntityWake()
    if self.in_formation then
        self:StartUpdating()
    end
end

function FormationFollower:OnUpdate()
    if self.active and self.formationleader and self.formationpos and self.onupdatefn then
        self.onupdatefn(self.inst, self.formationpos)
    end
end

function FormationFollower:OnRemoveFromEntity()
    self:OnEntitySleep()
    self.inst:RemoveTag("formation_" .. self.formation_type)
end

---@return string
function FormationFollower:GetDebugString()
    return ("In Formation %s, active: %s"):format(tostring(self.in_formation), tostring(self.active))
end

return FormationFollower
