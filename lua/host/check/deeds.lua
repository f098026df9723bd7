-- What a player, or the world, can do to an entity. Each keeps to what the game would allow.

local scene = vivarium_module("check/scene")

-- These lead out of the world, or finish only inside a state of the player's stategraph.
local UNTRIED_ACTIONS = { MIGRATE = true, JUMPIN = true, SLEEPIN = true, MOUNT = true, ATTACK = true, PICKUP = true }
local MOST_ACTIONS = 6
local LETHAL = 1e7

local deeds = {}

local function is_alive(inst)
    return inst:IsValid() and not (inst.components.health and inst.components.health:IsDead())
end

local function strike(attacker, target)
    if is_alive(attacker) and is_alive(target) and target.components.combat then
        scene.bring(target, attacker)
        attacker.components.combat:DoAttack(target)
    end
end

function deeds.visit(inst)
    if not inst:IsInLimbo() then
        scene.bring(scene.player, inst)
    end
end

function deeds.hit(inst)
    deeds.visit(inst)
    if is_alive(inst) and scene.player.components.combat:CanTarget(inst) then
        inst.components.combat:GetAttacked(scene.player, 1)
    end
end

function deeds.strike_back(inst)
    local combat = inst.components.combat
    if combat.defaultdamage > 0 or combat.onhitotherfn then
        strike(inst, scene.player)
        for _, victim in ipairs(scene.victims_for(inst)) do
            strike(inst, victim)
        end
    end
end

function deeds.kill(inst)
    if inst.components.combat and scene.player.components.combat:CanTarget(inst) then
        inst.components.combat:GetAttacked(scene.player, LETHAL)
    end
    if is_alive(inst) and (inst:HasTag("player") or not inst:HasTag("NOCLICK")) then
        inst.components.health:Kill()
    end
end

function deeds.revive(inst)
    if inst:HasTag("playerghost") then
        inst:PushEvent("respawnfromghost")
    end
end

---@return boolean taken
function deeds.take(inst, holder)
    local item = inst.components.inventoryitem
    holder = holder or scene.player
    if item and item.canbepickedup and not item.owner and not inst:HasTag("heavy") then
        holder.components.inventory:GiveItem(inst)
    end
    return item ~= nil and inst:IsValid() and item:GetGrandOwner() == holder
end

function deeds.drop(inst)
    local item = inst.components.inventoryitem
    local owner = item and item:GetGrandOwner()
    if owner and owner.components.inventory then
        owner.components.inventory:DropItem(inst)
    end
end

---The player, unless the item is for a character who is among the subjects.
local function wearer_of(inst)
    local tag = inst.components.equippable.restrictedtag
    for _, other in ipairs(tag and scene.subjects or {}) do
        if other and other:HasTag("player") and other:HasTag(tag) then
            return other
        end
    end
    return scene.player
end

function deeds.equip(inst)
    local wearer = inst.components.equippable and wearer_of(inst)
    if wearer and deeds.take(inst, wearer) then
        wearer.components.inventory:Equip(inst)
    end
end

function deeds.fight_wearing(inst)
    if inst:IsValid() and inst.components.equippable:IsEquipped() then
        local wearer = inst.components.inventoryitem.owner
        for _, victim in ipairs(scene.victims_for(wearer)) do
            strike(wearer, victim)
            wearer.components.combat:GetAttacked(victim, 1)
        end
        -- A wall takes blows too, and has no stategraph.
        local wall = inst.components.weapon and scene.extra("wall_stone", wearer)
        if wall then
            strike(wearer, wall)
        end
    end
end

---Gives an entity others to remember: whoever it hit, was hit by, or merely stood beside.
function deeds.brawl(inst)
    local victim = scene.victims_for(inst)[1]
    if inst.components.equippable then
        deeds.equip(inst)
        deeds.fight_wearing(inst)
    elseif victim and is_alive(victim) and is_alive(inst) and victim.components.combat:CanTarget(inst) then
        scene.bring(victim, inst)
        inst.components.combat:GetAttacked(victim, 1)
    end
end

function deeds.wear_out(inst)
    local parts = inst.components
    if parts.finiteuses then
        parts.finiteuses:Use(parts.finiteuses:GetUses())
    elseif parts.fueled then
        parts.fueled:DoDelta(-parts.fueled.currentfuel)
    elseif parts.perishable then
        parts.perishable:Perish()
    elseif parts.armor and parts.equippable and parts.equippable:IsEquipped() then
        parts.armor:TakeDamage(parts.armor.condition)
    end
end

local function offered_actions(inst, player, is_held)
    local offers = {}
    for _, right in ipairs({ false, true }) do
        local found = {}
        inst:CollectActions(is_held and "INVENTORY" or "SCENE", player, found, right)
        for _, action in ipairs(found) do
            offers[#offers + 1] = action
        end
    end
    table.sort(offers, function(a, b)
        return a.id < b.id
    end)
    return offers
end

local function do_offered(inst, is_held)
    local player, done = scene.player, {}
    for _ = 1, MOST_ACTIONS do
        local chosen
        for _, action in ipairs(inst:IsValid() and offered_actions(inst, player, is_held) or {}) do
            chosen = chosen or not (done[action] or UNTRIED_ACTIONS[action.id]) and action or nil
        end
        if not chosen then
            return
        end
        done[chosen] = true
        BufferedAction(player, not is_held and inst or nil, chosen, is_held and inst or nil):Do()
        if is_held and not (inst:IsValid() and deeds.take(inst)) then
            return
        end
    end
end

---Does each action that the entity offers to a click, on the ground and then in the inventory.
function deeds.use(inst)
    if inst:IsInLimbo() or inst:HasTag("NOCLICK") or inst:HasTag("FX") then
        return
    end
    deeds.visit(inst)
    do_offered(inst, false)
    if inst:IsValid() and deeds.take(inst) then
        do_offered(inst, true)
        deeds.drop(inst)
    end
end

---Removes what could die or be used up, other than the subjects: their victims, minions and drops.
function deeds.remove_others()
    local is_subject = {}
    for _, inst in ipairs(scene.subjects) do
        is_subject[inst] = true
    end
    for _, inst in ipairs(scene.newcomers()) do
        local is_mortal = inst.components.health or inst.components.inventoryitem
        local is_free = inst:IsValid() and not inst:IsInLimbo() and not inst.entity:GetParent()
        if is_mortal and is_free and not inst:HasTag("player") and not is_subject[inst] then
            inst:Remove()
        end
    end
end

return deeds
