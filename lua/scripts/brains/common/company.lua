-- What a brain asks about those around it: who leads it, and who is holding out a gift.
local company = {}

local TRADE_DIST_SQ = 20 * 20

---@param inst EntityScript
---@return EntityScript?
function company.leader(inst)
    local follower = inst.components.follower
    return follower and follower.leader and follower:GetLeader()
end

---@param inst EntityScript
---@param other EntityScript
---@return boolean
function company.is_leader(inst, other)
    return company.leader(inst) == other
end

---@param inst EntityScript
---@param player EntityScript
---@return boolean # whether the player is on the way to give it something
function company.is_trading(inst, player)
    local trader = inst.components.trader
    return trader ~= nil and trader:IsTryingToTradeWithMe(player)
end

---@param inst EntityScript
---@return EntityScript? # a player nearby who is on the way to give it something
function company.trader(inst)
    for _, player in ipairs(AllPlayers) do
        if company.is_trading(inst, player) and inst:GetDistanceSqToInst(player) < TRADE_DIST_SQ then
            return player
        end
    end
end

return company
