-- An unseen entity that rings a threat with its team, and sends a few in at a time: HOLD, then WARN, then ATTACK.
local order = require("util/order")
local upkeep = require("components/shared/upkeep")

local function mirror_type(self, kind, old)
    if old then
        self.inst:RemoveTag("teamleader_" .. old)
    end
    self.inst:AddTag("teamleader_" .. kind)
    self.teamsearchtags, self.teamleadersearchtags = { "team_" .. kind }, { "teamleader_" .. kind }
end

---@class TeamLeader
local TeamLeader = Class(function(self, inst)
    self.inst = inst
    self.team, self.team_type, self.min_team_size, self.max_team_size = {}, "monster", 3, 6
    self.searchradius, self.radius, self.theta, self.thetaincrement, self.reverse = 50, 5, 0, 1, false
    self.attackinterval, self.timebetweenattacks, self.maxchasetime, self.chasetime = 3, 3, 30, 0
    self.lifetime, self.chk_state = 0, true
    self.listeners = {
        death = function(member)
            self:OnLostTeammate(member)
        end,
        attacked = function(member)
            self:BroadcastDistress(member)
        end,
        onattackother = function(member)
            self.chasetime, member.components.teamattacker.orders = 0, ORDERS.HOLD
        end,
    }
    self.listeners.onremove, self.listeners.enterlimbo = self.listeners.death, self.listeners.death
    function self._onthreatremoved()
        self:DisbandTeam()
    end
end, nil, { team_type = mirror_type })

require("util/setters")(TeamLeader, { SetAttackGrpSize = "attackgrpsize" })

---@return integer
function TeamLeader:GetTeamSize()
    return GetTableSize(self.team)
end

function TeamLeader:IsTeamFull()
    return self:GetTeamSize() >= self.max_team_size
end

function TeamLeader:IsTeamEmpty()
    return next(self.team) == nil
end

function TeamLeader:CanAttack()
    return self:GetTeamSize() >= self.min_team_size
end

---@param threat EntityScript?
function TeamLeader:SetNewThreat(threat)
    if self.threat then
        self.inst:RemoveEventCallback("onremove", self._onthreatremoved, self.threat)
    end
    self.threat = threat
    if threat then
        self.inst:ListenForEvent("onremove", self._onthreatremoved, threat)
    end
end

---@param target EntityScript the threat
---@param first_member EntityScript
function TeamLeader:SetUp(target, first_member)
    self.team_type = first_member.components.teamattacker.team_type
    self:SetNewThreat(target)
    self:NewTeammate(first_member)
    self:CenterLeader()
    self.inst:StartUpdatingComponent(self)
end

---@return boolean
function TeamLeader:ValidMember(member)
    local role = member.components.teamattacker
    local able = role and member.components.combat and not (role.inteam or upkeep.is_dead(member))
    return able and role.team_type == self.team_type and (not role.validmemberfn or role.validmemberfn(member)) or false
end

local function enrol(self, member, joined)
    local role = member.components.teamattacker
    self.team[member] = joined and member or nil
    role.inteam, role.teamleader, role.orders = joined, joined and self or nil, nil
    for event, listener in pairs(self.listeners) do
        self.inst[joined and "ListenForEvent" or "RemoveEventCallback"](self.inst, event, listener, member)
    end
end

function TeamLeader:NewTeammate(member)
    if not self:IsTeamFull() and self:ValidMember(member) then
        enrol(self, member, true)
    end
end

function TeamLeader:OnLostTeammate(member)
    if self.team[member] then
        enrol(self, member, false)
        member.components.combat:DropTarget()
    end
end

---Recruits those near a member.
function TeamLeader:BroadcastDistress(member)
    local x, y, z = (member or self.inst).Transform:GetWorldPosition()
    for _, other in ipairs(TheSim:FindEntities(x, y, z, self.searchradius, self.teamsearchtags)) do
        self:NewTeammate(other)
    end
end

function TeamLeader:DisbandTeam()
    for member in order.pairs(self.team) do
        self:OnLostTeammate(member)
    end
    self:SetNewThreat(nil)
    self.inst:Remove()
end

function TeamLeader:CenterLeader()
    local sum, members = Vector3(0, 0, 0), order.keys(self.team)
    for _, member in ipairs(members) do
        sum = sum + member:GetPosition()
    end
    if members[1] then
        self.inst.Transform:SetPosition((sum / #members):Get())
    end
end

---Gives each member its place on the ring.
function TeamLeader:GetFormationPositions()
    local centre, members = self.threat:GetPosition(), order.keys(self.team)
    for place, member in ipairs(members) do
        local angle = self.theta + 2 * math.pi * place / #members
        member.components.teamattacker.formationpos = centre
            + Vector3(math.cos(angle), 0, -math.sin(angle)) * self.radius
    end
end

---@return number # the ring's angle after `dt`
function TeamLeader:GetTheta(dt)
    return self.theta + dt * (self.reverse and -self.thetaincrement or self.thetaincrement)
end

---@return integer
function TeamLeader:NumberToAttack()
    return FunctionOrValue(self.attackgrpsize) or (math.random() < 0.25 and 2 or 1)
end

---Gives `num` members, picked at random, the order; the rest hold.
function TeamLeader:GiveOrders(command, num)
    for place, member in ipairs(shuffleArray(order.keys(self.team))) do
        member.components.teamattacker.orders = place <= num and command or ORDERS.HOLD
    end
end

function TeamLeader:GiveOrdersToAllWithOrder(command, oldorder)
    for member in pairs(self.team) do
        local role = member.components.teamattacker
        role.orders = role.orders == oldorder and command or role.orders
    end
end

---@return boolean # whether every member has that order, or none yet
function TeamLeader:AllInState(state)
    for member in pairs(self.team) do
        if (member.components.teamattacker.orders or state) ~= state then
            return false
        end
    end
    return true
end

local WARNING_TIME = 0.5

local function direct(self, dt)
    self.theta, self.timebetweenattacks = self:GetTheta(dt), self.timebetweenattacks - dt
    self:GetFormationPositions()
    if self.timebetweenattacks <= -WARNING_TIME then
        self.timebetweenattacks = self.attackinterval
        self:GiveOrdersToAllWithOrder(ORDERS.ATTACK, ORDERS.WARN)
    elseif self.timebetweenattacks <= 0 and self:AllInState(ORDERS.HOLD) then
        self:GiveOrders(ORDERS.WARN, self:NumberToAttack())
    end
end

function TeamLeader:OnUpdate(dt)
    self.lifetime, self.chasetime = self.lifetime + dt, self.chasetime + dt
    if self.chasetime > self.maxchasetime or self:IsTeamEmpty() or not self.threat or upkeep.is_dead(self.threat) then
        return self:DisbandTeam()
    end
    self:CenterLeader()
    if self:CanAttack() then
        direct(self, dt)
    end
    for member in order.pairs(self.team) do
        member.components.teamattacker:OnUpdate(dt)
    end
end

return TeamLeader
