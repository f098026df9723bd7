-- A member of a team that surrounds a threat and attacks it by turns, on the orders of a "teamleader" entity.

local function mirror_type(self, kind, old)
    if old then
        self.inst:RemoveTag("team_" .. old)
    end
    self.inst:AddTag("team_" .. kind)
    self.teamsearchtags = { "teamleader_" .. kind }
end

---@class TeamAttacker
local TeamAttacker = Class(function(self, inst)
    self.inst = inst
    self.inteam, self.searchradius, self.leashdistance, self.team_type = false, 50, 70, "monster"
end, nil, { team_type = mirror_type })

require("util/setters")(TeamAttacker, { SetValidMemberFn = "validmemberfn" })

---@return integer? # one of ORDERS
function TeamAttacker:GetOrders()
    return self.orders
end

---@return boolean? # whether it joined one
function TeamAttacker:SearchForTeam()
    local x, y, z = self.inst.Transform:GetWorldPosition()
    for _, leader in ipairs(TheSim:FindEntities(x, y, z, self.searchradius, self.teamsearchtags)) do
        leader.components.teamleader:NewTeammate(self.inst)
        if self.inteam then
            return true
        end
    end
end

function TeamAttacker:LeaveTeam()
    if self.teamleader then
        self.teamleader:OnLostTeammate(self.inst)
    end
end

TeamAttacker.OnEntitySleep, TeamAttacker.OnRemoveFromEntity = TeamAttacker.LeaveTeam, TeamAttacker.LeaveTeam

---@return boolean
function TeamAttacker:ShouldGoHome()
    local known = self.inst.components.knownlocations
    local home = known and known:GetLocation("home")
    return home ~= nil and self.inst:GetDistanceSqToPoint(home) > self.leashdistance ^ 2
end

function TeamAttacker:LeaveFormation()
    self.ignoreformation = true
end

function TeamAttacker:JoinFormation()
    self.ignoreformation = nil
end

---Carries out its orders. The leader calls this, so that a creature in no team costs nothing.
function TeamAttacker:OnUpdate()
    local inst, threat = self.inst, self.teamleader and self.teamleader.threat
    if self:ShouldGoHome() then
        self:LeaveTeam()
    elseif not (threat and self.teamleader:CanAttack()) then
        return
    elseif self.orders == ORDERS.ATTACK then
        inst.components.combat:SuggestTarget(threat)
    else
        inst.components.combat:DropTarget()
        if self.formationpos and not self.ignoreformation and not inst.components.health.takingfiredamage then
            inst.components.locomotor:GoToPoint(self.formationpos, nil, true)
        end
    end
end

---@return string
function TeamAttacker:GetDebugString()
    return ("in team: %s, orders: %s"):format(tostring(self.inteam), tostring(self.orders))
end

return TeamAttacker
