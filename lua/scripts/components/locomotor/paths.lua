-- Routes round water and walls. `path` is nil on a straight run, holds `handle` while the engine searches,
-- and then `steps` and `currentstep`.
local Paths = {}

local SEARCHING, FOUND = 0, 1
-- A route still serves while its goal has moved less than this.
local REPLAN_DISTANCE = 2

function Paths:FindPath()
    local x, _, z = self.inst.Transform:GetWorldPosition()
    local goal_x, _, goal_z = self.dest:GetPoint()
    local path, finder = self.path, TheWorld.Pathfinder
    if path and (goal_x - path.x) ^ 2 + (goal_z - path.z) ^ 2 < REPLAN_DISTANCE ^ 2 then
        return
    end
    self:ResetPath()
    if not finder:IsClear(x, 0, z, goal_x, 0, goal_z, self.pathcaps) then
        self.path = { x = goal_x, z = goal_z, handle = finder:SubmitSearch(x, 0, z, goal_x, 0, goal_z, self.pathcaps) }
    end
end

---@return boolean
function Paths:WaitingForPathSearch()
    return self.path ~= nil and self.path.handle ~= nil
end

function Paths:KillPathSearch()
    if self:WaitingForPathSearch() then
        TheWorld.Pathfinder:KillSearch(self.path.handle)
        self.path.handle = nil
    end
end

function Paths:ResetPath()
    if self.path then
        self:KillPathSearch()
        self.path = nil
    end
end

local function collect_search(self, path)
    local status = TheWorld.Pathfinder:GetSearchStatus(path.handle)
    if status == FOUND then
        -- The first step is where the search began.
        path.steps, path.currentstep = TheWorld.Pathfinder:GetSearchResult(path.handle).steps, 2
    end
    if status ~= SEARCHING then
        self:KillPathSearch()
    end
end

---The corner to head for from (x, z), or nil when the way to the destination is straight or unknown.
---@param x number
---@param z number
---@param reach number How near a corner counts as having turned it.
---@return { x: number, z: number }?
function Paths:NextCorner(x, z, reach)
    local path = self.path
    if path.handle then
        collect_search(self, path)
    end
    while path.steps and path.currentstep < #path.steps do
        local corner = path.steps[path.currentstep]
        if (corner.x - x) ^ 2 + (corner.z - z) ^ 2 > reach * reach then
            return corner
        end
        path.currentstep = path.currentstep + 1
    end
end

---@return boolean
function Paths:CanPathfindOnWater()
    return self.pathcaps ~= nil and self.pathcaps.allowocean == true
end

---@return boolean
function Paths:CanPathfindOnLand()
    return not (self.pathcaps and self.pathcaps.ignoreLand)
end

---@return boolean
function Paths:IsAquatic()
    return self:CanPathfindOnWater() and not self:CanPathfindOnLand()
end

---@return boolean
function Paths:IsTerrestrial()
    return self:CanPathfindOnLand() and not self:CanPathfindOnWater()
end

---@param enabled boolean
---@param name string
function Paths:AdjustPathCaps(enabled, name)
    self.pathcaps = self.pathcaps or {}
    self.pathcaps[name] = enabled or nil
end

return Paths
