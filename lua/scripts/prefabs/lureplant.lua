-- The lureplant, which digests what its eyeplants gather and offers meat once half of them are up; and the eyeplant.
local creature = require("prefabs/makers/creature")
local order = require("util/order")
local prop = require("prefabs/makers/prop")
local upkeep = require("components/shared/upkeep")

local COLLECT_PERIOD, BAIT_RETRY_TIME = 2, 1
local BAIT_KEPT = 5
local PREY_TAGS, SAFE_TAGS = { "_combat", "_health" }, { "magicgrowth", "INLIMBO", "plantkin" }
local PREY_KINDS = { "character", "monster", "animal", "prey", "eyeplant", "lureplant" }

local function is_bait(item)
    return item:HasTag("lureplant_bait")
end

local function SelectLure(inst)
    local inventory, spawner = inst.components.inventory, inst.components.minionspawner
    if not inventory:FindItem(is_bait) and spawner.numminions >= spawner.maxminions / 2 then
        inventory:GiveItem(SpawnPrefab("plantmeat"))
    end
    return inventory:FindItem(is_bait)
end

local function withdraw(inst)
    if inst.lure then
        inst:RemoveEventCallback("onremove", inst._OnLurePerished, inst.lure)
    end
    inst.lure, inst.components.shelf.itemonshelf, inst.components.shelf.cantakeitem = nil, nil, false
end

local function TryRevealBait(inst)
    inst.lure = inst.lure or not inst.hibernatetask and not upkeep.is_dead(inst) and inst:lurefn() or nil
    local shelf = inst.components.shelf
    if inst.lure and not shelf.cantakeitem then
        shelf.cantakeitem = true
        shelf:PutItemOnShelf(inst.lure)
        inst:ListenForEvent("onremove", inst._OnLurePerished, inst.lure)
        inst.sg:GoToState("showbait")
    end
end

local function HideBait(inst)
    if inst.lure and not upkeep.is_dead(inst) then
        withdraw(inst)
        inst.sg:GoToState("hidebait")
    end
    upkeep.cancel(inst, "task")
    inst.task = inst:DoPeriodicTask(BAIT_RETRY_TIME, TryRevealBait, 3 + 2 * math.random())
end

local function dismiss(inst)
    withdraw(inst)
    inst.components.minionspawner.shouldspawn = false
    inst.components.minionspawner:KillAllMinions()
end

local hibernate

local function wake_up(inst)
    inst.hibernatetask = nil
    if TheWorld.state.iswinter then
        return hibernate(inst)
    end
    inst.components.minionspawner.shouldspawn = true
    inst.components.minionspawner:StartNextSpawn()
    inst.sg:GoToState("emerge")
end

function hibernate(inst, seconds, state)
    dismiss(inst)
    upkeep.cancel(inst, "hibernatetask")
    inst.hibernatetask = inst:DoTaskInTime(seconds or TUNING.LUREPLANT_HIBERNATE_TIME, wake_up)
    inst.sg:GoToState(state or "hibernate")
end

local function on_picked(inst)
    hibernate(inst, nil, "picked")
end

local function follow_winter(inst, iswinter)
    if iswinter and not upkeep.is_dead(inst) then
        hibernate(inst)
    end
end

local function CollectItems(inst)
    for _, minion in ipairs(order.keys(inst.components.minionspawner.minions)) do
        local mouth = minion.components.inventory
        for _, slot in ipairs(order.keys(mouth and not minion.sg:HasStateTag("busy") and mouth.itemslots or {})) do
            inst.components.inventory:GiveItem(mouth:RemoveItemBySlot(slot))
        end
    end
end

local function CanDigest(inst, item)
    local stack = item.components.stackable
    return item ~= inst.components.shelf.itemonshelf or stack ~= nil and stack:StackSize() > BAIT_KEPT
end

local function sleep_left(inst)
    return inst.hibernatetask and GetTaskRemaining(inst.hibernatetask)
end

local methods = { lurefn = SelectLure }

function methods.OnSave(inst, data)
    data.timeuntilwake = sleep_left(inst)
end

function methods.OnLoad(inst, data)
    if data and data.timeuntilwake then
        hibernate(inst, data.timeuntilwake)
    end
end

function methods.OnLongUpdate(inst, dt)
    if inst.hibernatetask then
        hibernate(inst, math.max(0, sleep_left(inst) - dt))
    end
end

local function carnivore(inst, health, components)
    local has = creature.add(inst, "health combat inventory eater lootdropper " .. components)
    has.health:SetMaxHealth(health)
    has.eater:SetDiet({ FOODTYPE.MEAT }, { FOODTYPE.MEAT })
    MakeMediumPropagator(inst)
    MakeHauntable(inst, TUNING.HAUNT_COOLDOWN_MEDIUM)
    return has
end

local function lureplant(inst)
    shallowcopy(methods, inst)
    local has = carnivore(inst, 300, "shelf minionspawner digester workable")
    -- No tool works on it, but a giant can trample it.
    has.workable:SetWorkAction(nil)
    has.workable:SetWorkLeft(1)
    has.workable:SetOnFinishCallback(function()
        has.health:Kill()
    end)
    has.lootdropper:SetLoot({ "lureplantbulb" })
    has.shelf.ontakeitemfn, has.minionspawner.onminionattacked, has.digester.itemstodigestfn =
        on_picked, HideBait, CanDigest
    MakeLargeBurnable(inst)
    has.burnable:SetOnBurntFn(nil)
    function inst._OnLurePerished()
        HideBait(inst)
    end
    inst:SetStateGraph("SGlureplant")
    inst:SetBrain(require("brains/lureplantbrain"))
    inst:ListenForEvent("death", dismiss)
    inst:ListenForEvent("hidebait", HideBait)
    inst:ListenForEvent("freshspawn", function()
        hibernate(inst, nil, "spawn")
    end)
    inst:WatchWorldState("iswinter", follow_winter)
    inst:DoPeriodicTask(COLLECT_PERIOD, CollectItems)
    HideBait(inst)
    follow_winter(inst, TheWorld.state.iswinter)
end

local function find_prey(inst)
    local function is_prey(other)
        local family = inst.minionlord and (other == inst.minionlord or other.minionlord == inst.minionlord)
        return not family and not upkeep.is_dead(other) and inst.components.combat:CanTarget(other)
    end
    return FindEntity(inst, TUNING.EYEPLANT_ATTACK_DIST, is_prey, PREY_TAGS, SAFE_TAGS, PREY_KINDS)
end

local function keep_prey(inst, prey)
    return not upkeep.is_dead(prey) and inst:IsNear(prey, TUNING.EYEPLANT_STOPATTACK_DIST)
end

local function swallow_alive(inst, data)
    if data.item and data.item.components.health then
        inst:DoTaskInTime(0, function()
            inst:PushBufferedAction(BufferedAction(inst, nil, ACTIONS.MURDER, data.item))
        end)
    end
end

local function eyeplant(inst)
    local has = carnivore(inst, TUNING.EYEPLANT_HEALTH, "locomotor")
    has.locomotor.walkspeed = 0
    has.combat:SetDefaultDamage(TUNING.EYEPLANT_DAMAGE)
    has.combat:SetAttackPeriod(TUNING.EYEPLANT_ATTACK_PERIOD)
    has.combat:SetRange(TUNING.EYEPLANT_ATTACK_DIST)
    has.combat:SetRetargetFunction(0.2, find_prey)
    has.combat:SetKeepTargetFunction(keep_prey)
    MakeSmallBurnable(inst)
    inst:SetStateGraph("SGeyeplant")
    inst:ListenForEvent("gotnewitem", swallow_alive)
end

local PLANT_TAGS = { "veggie", "hostile", "lifedrainable" }

return prop("lureplant", {
    bank = "eyeplant_trap",
    tags = JoinArrays(PLANT_TAGS, { "lureplant", "wildfirepriority", "NPCcanaggro", "NPC_workable" }),
    obstacle = 0.7,
    master = lureplant,
}),
    prop(
        "eyeplant",
        { tags = JoinArrays(PLANT_TAGS, { "eyeplant", "smallcreature" }), obstacle = 0.1, master = eyeplant }
    )
