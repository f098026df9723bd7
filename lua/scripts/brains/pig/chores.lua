-- What a pig does for its leader: chopping, a rescue, and the gift of its token.
local company = require("brains/common/company")

local SEE_TREE_DIST, KEEP_CHOPPING_DIST = 15, 10
local CHOP_MUST_TAGS = { "CHOP_workable" }

local chores = {}

local function IsDeciduousTreeMonster(tree)
    return tree.monster and tree.prefab == "deciduoustree"
end

local function FindDeciduousTreeMonster(inst)
    return FindEntity(inst, SEE_TREE_DIST / 3, IsDeciduousTreeMonster, CHOP_MUST_TAGS)
end

local function has_tree_to_fell(inst)
    return inst.tree_target ~= nil or FindDeciduousTreeMonster(inst) ~= nil
end

---@param inst EntityScript
---@return boolean
function chores.starts_chopping(inst)
    local leader = company.leader(inst)
    return (leader and leader.sg and leader.sg:HasStateTag("chopping")) or has_tree_to_fell(inst)
end

---@param inst EntityScript
---@return boolean
function chores.keeps_chopping(inst)
    local leader = company.leader(inst)
    return (leader and inst:IsNear(leader, KEEP_CHOPPING_DIST)) or has_tree_to_fell(inst)
end

---@param inst EntityScript
---@return BufferedAction? # a blow at the tree suggested to it, else at a monstrous one, else at the nearest
function chores.chop(inst)
    local nearest = FindEntity(inst, SEE_TREE_DIST, nil, CHOP_MUST_TAGS)
    if nearest then
        local tree = inst.tree_target or FindDeciduousTreeMonster(inst) or nearest
        inst.tree_target = nil
        return BufferedAction(inst, tree, ACTIONS.CHOP)
    end
end

---@param inst EntityScript
---@return boolean
function chores.is_leader_stuck(inst)
    local leader = company.leader(inst)
    local pinnable = leader and leader.components.pinnable
    return pinnable ~= nil and pinnable:IsStuck()
end

---@param inst EntityScript
---@return BufferedAction?
function chores.rescue(inst)
    return chores.is_leader_stuck(inst) and BufferedAction(inst, company.leader(inst), ACTIONS.UNPIN) or nil
end

local function token_of(inst)
    return inst.components.inventory:FindItem(function(item)
        return item.prefab == inst._pig_token_prefab
    end)
end

---@param inst EntityScript
---@return boolean # whether it has a token, and is as loyal as can be
function chores.owes_token(inst)
    return company.leader(inst) ~= nil
        and inst.components.follower:GetLoyaltyPercent() >= TUNING.PIG_FULL_LOYALTY_PERCENT
        and token_of(inst) ~= nil
end

---@param inst EntityScript
---@return BufferedAction?
function chores.give_token(inst)
    local leader, token = company.leader(inst), token_of(inst)
    return leader and token and BufferedAction(inst, leader, ACTIONS.DROP, token) or nil
end

return chores
