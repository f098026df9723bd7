-- Where a creature lives: a home that is an entity (homeseeker), or a spot that it remembers (knownlocations).
local company = require("brains/common/company")

local SEE_BURNING_HOME_DIST_SQ = 20 * 20

local home = {}

local function is_burning(building)
    return building.components.burnable ~= nil and building.components.burnable:IsBurning()
end

local function standing(inst)
    local seeker = inst.components.homeseeker
    local building = seeker and seeker.home
    return building and building:IsValid() and building or nil
end

---@param inst EntityScript
---@return EntityScript? # its home, unless that is gone, burning or burnt
function home.usable(inst)
    local building = standing(inst)
    return building and not is_burning(building) and not building:HasTag("burnt") and building or nil
end

---@param inst EntityScript
---@return Vector3? # where its usable home is, unless it has a leader to stay with
function home.anchor(inst)
    return not company.leader(inst) and home.usable(inst) and inst.components.homeseeker:GetHomePos() or nil
end

---@param inst EntityScript
---@return boolean # whether it can see its home burning
function home.is_on_fire(inst)
    local building = standing(inst)
    return building ~= nil and is_burning(building) and inst:GetDistanceSqToInst(building) < SEE_BURNING_HOME_DIST_SQ
end

---@param inst EntityScript
---@return BufferedAction? # going in, for one that has neither a leader nor a fight
function home.retire(inst)
    local building = not (company.leader(inst) or inst.components.combat.target) and home.usable(inst)
    return building and BufferedAction(inst, building, ACTIONS.GOHOME) or nil
end

---@param inst EntityScript
---@return Vector3? # the spot that it remembers as "home"
function home.spot(inst)
    return inst.components.knownlocations:GetLocation("home")
end

---An `OnInitializationComplete` for a brain whose creature is at home wherever the brain starts.
---@param brain Brain
function home.settle_here(brain)
    brain.inst.components.knownlocations:RememberLocation("home", brain.inst:GetPosition())
end

return home
