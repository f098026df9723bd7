-- What land and water spiders have in common.
local company = require("brains/common/company")

local spiders = {}

local function is_fit(den)
    local parts = den.components
    return parts.childspawner ~= nil
        and not (parts.health and parts.health:IsDead())
        and not (parts.burnable and parts.burnable:IsBurning())
        and not (parts.freezable and parts.freezable:IsFrozen())
end

---@param inst EntityScript
---@return BufferedAction? # going into its den, unless that is dead, burning or frozen
function spiders.go_home(inst)
    local den = inst.components.homeseeker and inst.components.homeseeker.home
    return den and den:IsValid() and is_fit(den) and BufferedAction(inst, den, ACTIONS.GOHOME) or nil
end

---@param inst EntityScript
---@return BufferedAction? # a look at the spot that it remembers as "investigate"
function spiders.investigate(inst)
    local places = inst.components.knownlocations
    local spot = places and places:GetLocation("investigate")
    return spot and BufferedAction(inst, nil, ACTIONS.INVESTIGATE, nil, spot, nil, 1) or nil
end

---@param item EntityScript
---@return boolean # whether it has lain long enough for a spider to notice
function spiders.has_settled(item)
    return item:GetTimeAlive() > TUNING.SPIDER_EAT_DELAY
end

---@param inst EntityScript
---@return boolean
function spiders.is_unled(inst)
    return company.leader(inst) == nil
end

---@param inst EntityScript
---@return boolean # whether it keeps close to its leader, and passes food by
function spiders.is_defensive(inst)
    return inst.defensive == true
end

---@param inst EntityScript
---@return boolean
function spiders.is_aggressive(inst)
    return not inst.defensive
end

return spiders
