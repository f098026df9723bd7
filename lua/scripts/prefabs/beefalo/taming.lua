-- What feeding, brushing, riding and blows do to a beefalo's obedience, domestication and tendency.
local order = require("util/order")
local upkeep = require("components/shared/upkeep")

local taming = {}

local function train(inst, obedience, domestication, tendency, amount)
    local progress = inst.components.domesticatable
    progress:DeltaObedience(obedience or 0)
    progress:DeltaDomestication(domestication or 0)
    if tendency then
        progress:DeltaTendency(tendency, amount)
    end
end

local function strongest_tendency(progress)
    local best, most = TENDENCY.DEFAULT, 0
    local total = 0
    for tendency, amount in order.pairs(progress.tendencies) do
        total = total + amount
        if amount > most then
            best, most = tendency, amount
        end
    end
    return total > 0.1 and most * 2 > total and best or TENDENCY.DEFAULT
end

---A tame beefalo's tendency is settled once, when it is tamed ("domestication"), and lost when it goes "feral".
local function SetTendency(inst, change)
    local progress = inst.components.domesticatable
    local tame = progress:IsDomesticated() and change ~= "feral"
    if not tame or change == "domestication" then
        inst.tendency = strongest_tendency(progress)
    end
    local build = tame and inst.tendency or TENDENCY.DEFAULT
    inst.components.combat:SetDefaultDamage(TUNING.BEEFALO_DAMAGE[build])
    inst.components.locomotor.runspeed = TUNING.BEEFALO_RUN_SPEED[build]
    progress:SetMinObedience(tame and TUNING.BEEFALO_MIN_DOMESTICATED_OBEDIENCE[build] or 0)
end

local function DoFeral(inst)
    inst.components.herdmember:Enable(inst._beef_bell == nil)
    inst:SetTendency("feral")
end

---Makes a change of standing show. The stategraph calls this when the beefalo is next idle.
local function UpdateDomestication(inst)
    inst.domesticationPending = nil
    if inst.components.domesticatable:IsDomesticated() then
        inst.components.herdmember:Enable(false)
        inst:SetTendency("domestication")
    else
        inst:DoFeral()
    end
end

local function ShouldBeg(inst)
    local has = inst.components
    return has.domesticatable:GetDomestication() > 0
        and has.hunger:GetPercent() < TUNING.BEEFALO_BEG_HUNGER_PERCENT
        and not inst:GetIsInMood()
end

local function on_eat(inst, food)
    local full = inst.components.hunger:GetPercent() >= 1
    if full then
        local T = TUNING
        local obedience, domestication =
            T.BEEFALO_DOMESTICATION_OVERFEED_OBEDIENCE, T.BEEFALO_DOMESTICATION_OVERFEED_DOMESTICATION
        train(inst, obedience, domestication, TENDENCY.PUDGY, T.BEEFALO_PUDGY_OVERFEED)
    else
        train(inst, TUNING.BEEFALO_DOMESTICATION_FEED_OBEDIENCE)
        inst.components.domesticatable:TryBecomeDomesticated()
    end
    inst:PushEvent("eat", { full = full, food = food })
    inst.components.knownlocations:RememberLocation("loiteranchor", inst:GetPosition())
end

local function starve(inst, dt)
    train(inst, TUNING.BEEFALO_DOMESTICATION_STARVE_OBEDIENCE * dt)
end

local function is_cared_for(inst)
    return inst.components.hunger:GetPercent() > 0 or inst.components.rideable:IsBeingRidden()
end

local function on_brushed(inst, _, prizes)
    if prizes > 0 then
        train(inst, TUNING.BEEFALO_DOMESTICATION_BRUSHED_OBEDIENCE, TUNING.BEEFALO_DOMESTICATION_BRUSHED_DOMESTICATION)
    end
end

local function patience(inst)
    local progress = inst.components.domesticatable
    return Lerp(TUNING.BEEFALO_MIN_BUCK_TIME, TUNING.BEEFALO_MAX_BUCK_TIME, progress:GetDomestication())
        * (inst:GetIsInMood() and TUNING.BEEFALO_BUCK_TIME_MOOD_MULT or 1)
        * (inst:HasTag("has_beard") and 1 or TUNING.BEEFALO_BUCK_TIME_NUDE_MULT)
        * (progress:IsDomesticated() and 1 or TUNING.BEEFALO_BUCK_TIME_UNDOMESTICATED_MULT)
end

local function buck(inst)
    inst.components.rideable:Buck()
end

local LISTENERS = {}

function LISTENERS.domesticated(inst)
    inst.domesticationPending = true
end

function LISTENERS.goneferal(inst, data)
    inst.domesticationPending = data.domesticated or inst.domesticationPending
end

function LISTENERS.riderchanged(inst, data)
    upkeep.cancel(inst, "_bucktask")
    if data.newrider then
        inst.components.sleeper:WakeUp()
        inst.components.domesticatable:CheckAndStartTask()
        inst._bucktask = inst:DoTaskInTime(patience(inst) + TUNING.BEEFALO_BUCK_TIME_VARIANCE * math.random(), buck)
    end
end

function LISTENERS.beingridden(inst, dt)
    inst.components.domesticatable:DeltaTendency(TENDENCY.RIDER, TUNING.BEEFALO_RIDER_RIDDEN * dt)
end

function LISTENERS.riderdoattackother(inst)
    inst.components.domesticatable:DeltaTendency(TENDENCY.ORNERY, TUNING.BEEFALO_ORNERY_DOATTACK)
end

function LISTENERS.obediencedelta(inst, data)
    local rideable = inst.components.rideable
    rideable:SetSaddleable(data.new >= TUNING.BEEFALO_SADDLEABLE_OBEDIENCE)
    local restive = data.new < data.old and data.new < TUNING.BEEFALO_KEEP_SADDLE_OBEDIENCE
    if restive and rideable:IsSaddled() and not rideable:IsBeingRidden() and not upkeep.is_dead(inst) then
        inst.sg:GoToState("shake_off_saddle")
    end
end

function LISTENERS.hungerdelta(inst, data)
    if data.oldpercent > 0 and data.delta < 0 and data.newpercent >= 0.5 then
        local seconds = -data.delta / TUNING.BEEFALO_HUNGER_RATE
        inst.components.domesticatable:DeltaTendency(TENDENCY.PUDGY, TUNING.BEEFALO_PUDGY_WELLFED * seconds)
    end
end

function LISTENERS.saltchange(inst, data)
    inst.components.domesticatable:PauseDomesticationDecay(data.salted)
end

function LISTENERS.attacked(inst, data)
    local T = TUNING
    if data.attacker and data.attacker:HasTag("player") then
        local obedience = T.BEEFALO_DOMESTICATION_ATTACKED_BY_PLAYER_OBEDIENCE
        train(inst, obedience, T.BEEFALO_DOMESTICATION_ATTACKED_BY_PLAYER_DOMESTICATION)
    elseif inst.components.rideable:IsBeingRidden() then
        local obedience, domestication =
            T.BEEFALO_DOMESTICATION_ATTACKED_OBEDIENCE, T.BEEFALO_DOMESTICATION_ATTACKED_DOMESTICATION
        train(inst, obedience, domestication, TENDENCY.ORNERY, T.BEEFALO_ORNERY_ATTACKED)
    end
end

local function takes_as_food(inst, item)
    return inst.components.eater:CanEat(item) and not inst.components.combat:HasTarget()
end

local function be_fed(inst, giver, item)
    inst.components.eater:Eat(item, giver)
end

local function refuse(inst)
    inst.sg:GoToState("refuse")
end

local function set_up_feeding(has)
    has.eater:SetDiet({ FOODTYPE.VEGGIE, FOODTYPE.ROUGHAGE }, { FOODTYPE.VEGGIE, FOODTYPE.ROUGHAGE })
    has.eater:SetAbsorptionModifiers(4, 1, 1)
    has.eater:SetOnEatFn(on_eat)
    has.hunger:SetMax(TUNING.BEEFALO_HUNGER)
    has.hunger:SetRate(TUNING.BEEFALO_HUNGER_RATE)
    has.hunger:SetPercent(0)
    has.hunger:SetOverrideStarveFn(starve)
    has.trader:SetAcceptTest(takes_as_food)
    has.trader.onaccept, has.trader.onrefuse, has.trader.deleteitemonaccept = be_fed, refuse, false
end

---@param inst EntityScript a beefalo with all its components
function taming.set_up(inst)
    local has = inst.components
    set_up_feeding(has)
    has.domesticatable:SetDomesticationTrigger(is_cared_for)
    has.rideable:SetRequiredObedience(TUNING.BEEFALO_MIN_BUCK_OBEDIENCE)
    has.rideable:SetSaddleable(true)
    has.brushable.prize, has.brushable.max, has.brushable.regrowthdays = "beefalowool", 1, 1
    has.brushable:SetOnBrushed(on_brushed)
    inst.SetTendency, inst.UpdateDomestication, inst.DoFeral = SetTendency, UpdateDomestication, DoFeral
    inst.ShouldBeg = ShouldBeg
    inst:SetTendency()
    for event, listener in pairs(LISTENERS) do
        inst:ListenForEvent(event, listener)
    end
end

return taming
