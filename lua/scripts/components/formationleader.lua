-- The unseen hub of a formation: it spaces its members round a turning circle, and goes when they or the target do.
local order = require("util/order")
local upkeep = require("components/shared/upkeep")

local PARTINGS = { "death", "onremove", "enterlimbo" }

local function on_type(self, kind, previous)
    if previous then
        self.inst:RemoveTag("formationleader_" .. previous)
    end
    self.inst:AddTag("formationleader_" .. kind)
    self.formationleadersearchtags, self.formationsearchtags = { "formationleader_" .. kind }, { "formation_" .. kind }
end

---Younger formations circle further out, each against the turn of the last.
local function nest(_, formations)
    for place = 2, #formations do
        local inner, outer =
            formations[place - 1].components.formationleader, formations[place].components.formationleader
        outer.radius, outer.reverse = inner.radius + 1, not inner.reverse
    end
end

---@class FormationLeader
local FormationLeader = Class(function(self, inst)
    self.inst = inst
    self.formation_type, self.formation, self.max_formation_size, self.searchradius = "monster", {}, 6, 50
    self.theta, self.thetaincrement, self.radius, self.reverse, self.age = math.random() * TWOPI, 1, 5, false, 0
    self.makeotherformationssecondaryfn = nest
    self._onparting = function(member)
        self:OnLostFormationMember(member)
    end
end, nil, { formation_type = on_type })

---@param target EntityScript
---@param first_member EntityScript
function FormationLeader:SetUp(target, first_member)
    self.target, self.formation_type = target, first_member.components.formationfollower.formation_type
    self.inst.Transform:SetPosition(target.Transform:GetWorldPosition())
    self:NewFormationMember(first_member)
    self.inst:StartUpdatingComponent(self)
end

---@return integer
function FormationLeader:GetFormationSize()
    return GetTableSize(self.formation)
end

---@return true?
function FormationLeader:IsFormationFull()
    return self:GetFormationSize() >= self.max_formation_size or nil
end

---@return boolean
function FormationLeader:IsFormationEmpty()
    return next(self.formation) == nil
end

---@param member EntityScript
---@return true?
function FormationLeader:ValidMember(member)
    local follower = member.components.formationfollower
    local free = follower and not follower.in_formation and not upkeep.is_dead(member) and not member:IsInLimbo()
    return free and member:HasTag("formation_" .. self.formation_type) or nil
end

local function enrol(self, member, joining)
    local inst, follower = self.inst, member.components.formationfollower
    self.formation[member] = joining and member or nil
    for _, event in ipairs(PARTINGS) do
        inst[joining and "ListenForEvent" or "RemoveEventCallback"](inst, event, self._onparting, member)
    end
    follower.formationleader, follower.in_formation, follower.formationpos = joining and self or nil, joining, nil
    follower[joining and "StartUpdating" or "StopUpdating"](follower)
    if member.components.follower then
        member.components.follower:SetLeader(joining and self.target or nil)
    end
    upkeep.call(follower[joining and "onenterformationfn" or "onleaveformationfn"], member, inst)
end

---@param member EntityScript
function FormationLeader:NewFormationMember(member)
    if self:ValidMember(member) then
        enrol(self, member, true)
    end
end

---@param member EntityScript
function FormationLeader:OnLostFormationMember(member)
    if self.formation[member] then
        enrol(self, member, false)
    end
end

local function keep_first(self, count)
    local members = order.keys(self.formation)
    for place = #members, count + 1, -1 do
        self:OnLostFormationMember(members[place])
    end
end

function FormationLeader:DisbandFormation()
    upkeep.call(self.ondisbandfn, self.inst)
    keep_first(self, 0)
    self.inst:Remove()
end

function FormationLeader:FormationSizeControl()
    if self:GetFormationSize() > self.max_formation_size then
        keep_first(self, self.max_formation_size)
    end
end

function FormationLeader:ValidateFormation()
    for member in pairs(self.formation) do
        if not member:IsValid() then
            self:OnLostFormationMember(member)
        end
    end
end

---The oldest formation round a target arranges the others.
function FormationLeader:OrganizeFormations()
    local x, y, z = self.inst.Transform:GetWorldPosition()
    local hubs = {}
    for _, hub in ipairs(TheSim:FindEntities(x, y, z, self.searchradius, self.formationleadersearchtags)) do
        hubs[#hubs + 1] = hub.components.formationleader.target == self.target and hub or nil
    end
    table.sort(hubs, function(a, b)
        return a.GUID < b.GUID
    end)
    if hubs[1] == self.inst then
        upkeep.call(self.makeotherformationssecondaryfn, self.inst, hubs)
    end
end

---@param dt number
---@return number # the circle's angle after `dt` more seconds
function FormationLeader:GetTheta(dt)
    return self.theta + dt * self.thetaincrement * (self.reverse and -1 or 1)
end

function FormationLeader:GetFormationPositions()
    local x, _, z = self.inst.Transform:GetWorldPosition()
    local members, radius = order.keys(self.formation), self.radius
    for place, member in ipairs(members) do
        local angle = self.theta - (place - 1) * TWOPI / #members
        local spot = Vector3(x + radius * math.cos(angle), 0, z - radius * math.sin(angle))
        member.components.formationfollower.formationpos = spot
    end
end

---@param dt number
function FormationLeader:OnUpdate(dt)
    self:ValidateFormation()
    self:FormationSizeControl()
    if self:IsFormationEmpty() or not (self.target and self.target:IsValid()) then
        return self:DisbandFormation()
    end
    self.age, self.theta = self.age + dt, self:GetTheta(dt)
    if self.onupdatefn then
        self.onupdatefn(self.inst)
    else
        self.inst.Transform:SetPosition(self.target.Transform:GetWorldPosition())
    end
    if self.inst:IsValid() then
        self:OrganizeFormations()
        self:GetFormationPositions()
    end
end

return FormationLeader
