-- Spiders and a "spiderwhisperer": they take food from one alone, and then follow for good, a few at a time.
local company = require("brains/common/company")
local villager = require("prefabs/makers/villager")

local RECRUIT_DIST = 15
local SPIDER_TAGS, ABSENT_TAGS = { "spider" }, { "FX", "NOCLICK", "DECOR", "INLIMBO" }

local function is_able(inst)
    if inst.components.health:IsDead() then
        return false, "DEAD"
    end
    return true
end

local function wants(inst, item, giver)
    local is_kin = giver ~= nil and giver:HasTag("spiderwhisperer")
    return villager.is_hat(item) or (is_kin and inst.components.eater:CanEat(item))
end

local function enlist(spider, giver)
    if spider.components.combat:TargetIs(giver) then
        spider.components.combat:SetTarget(nil)
    end
    spider.components.sleeper:WakeUp()
    giver.components.leader:AddFollower(spider)
end

local function recruit(inst, giver)
    local x, y, z = inst.Transform:GetWorldPosition()
    local places = TUNING.SPIDER_FOLLOWER_COUNT
    giver:PushEvent("makefriend")
    enlist(inst, giver)
    for _, other in ipairs(TheSim:FindEntities(x, y, z, RECRUIT_DIST, SPIDER_TAGS, ABSENT_TAGS)) do
        if places > 0 and other.components.follower and not company.leader(other) then
            places = places - 1
            enlist(other, giver)
        end
    end
end

local function on_accept(inst, giver, item)
    if not inst.components.eater:CanEat(item) then
        return villager.try_on(inst, item)
    end
    inst.components.eater:Eat(item, giver)
    if not inst:IsInLimbo() then
        inst.sg:GoToState("eat", true)
    end
    if giver.components.leader then
        recruit(inst, giver)
    end
end

local function on_leader_changed(inst, leader)
    inst.components.inventoryitem.canbepickedup = leader ~= nil and leader:HasTag("spiderwhisperer")
    inst.defensive = leader and inst.defensive
end

---@param inst EntityScript
return function(inst)
    local trader = inst.components.trader
    trader.deleteitemonaccept, trader.onaccept = false, on_accept
    trader:SetAbleToAcceptTest(is_able)
    trader:SetAcceptTest(wants)
    inst.components.follower.OnChangedLeader = on_leader_changed
end
