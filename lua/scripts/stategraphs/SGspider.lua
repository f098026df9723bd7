-- Land spiders. All bite; from further off a warrior leaps and a spitter spits. A hider can draw into its shell.
local creature = require("stategraphs/common/creature")
local is_dead = require("components/shared/upkeep").is_dead
local pose = require("stategraphs/common/pose")
local spider = require("stategraphs/common/spider")

local LEAP_SPEED = 20

local function attack_for(inst, target)
    local function is_beyond(range)
        return target ~= nil and target:IsValid() and not inst:IsNear(target, range)
    end
    return inst:HasTag("spider_warrior") and is_beyond(TUNING.SPIDER_WARRIOR_MELEE_RANGE) and "warrior_attack"
        or inst:HasTag("spider_spitter") and is_beyond(TUNING.SPIDER_SPITTER_MELEE_RANGE) and "spitter_attack"
end

-- A plain spider can be kept from ever biting. The tougher kinds finish an attack once it is begun.
local function on_attacked(inst, data)
    if is_dead(inst) or CommonHandlers.TryElectrocuteOnAttacked(inst, data) then
        return
    end
    local is_tough = inst:HasAnyTag("spider_warrior", "spider_spitter")
    if not inst.sg:HasAnyStateTag("electrocute", is_tough and "attack" or "shield") then
        inst.sg:GoToState(is_tough and "hit" or "hit_stunlock")
    end
end

local function swallow(inst)
    local eaten = inst:PerformBufferedAction()
    if inst:IsValid() then
        inst.sg:GoToState((eaten or inst.sg.statemem.forced) and "eat_loop" or "idle")
    end
end

local function note_if_fed(inst, forced)
    inst.sg.statemem.forced = forced
end

local function take_off(inst)
    inst.Physics:SetMotorVelOverride(LEAP_SPEED, 0, 0)
end

local function land(inst)
    inst.Physics:ClearMotorVelOverride()
    inst.components.locomotor:Stop()
end

local function ready_web(inst, target)
    inst.components.inventory:Equip(inst.weapon)
    creature.wind_up(inst, target)
end

local function stow_web(inst)
    inst.components.inventory:Unequip(EQUIPSLOTS.HANDS)
end

local function absorb(key)
    return function(inst)
        inst.components.health:SetAbsorptionAmount(key and TUNING[key] or 0)
    end
end

return spider("spider", {
    also = "HopStates SinkAndWashAshoreStates VoidFallStates ParasiteReviveState",
    attack_for = attack_for,
    states = {
        creature.attack(25),
        creature.attack(19, {
            name = "warrior_attack",
            tags = { "attack", "busy", "canrotate", "jumping" },
            anim = "warrior_atk",
            timeline = { FrameEvent(8, take_off), FrameEvent(19, creature.strike), FrameEvent(20, land) },
            onexit = land,
            next = "taunt",
        }),
        creature.attack(21, {
            name = "spitter_attack",
            tags = { "attack", "busy", "spitting" },
            anim = "spit",
            onenter = ready_web,
            onexit = stow_web,
            next = "taunt",
        }),
        creature.gesture("hit_stunlock", "hit"),
        creature.gesture("born", "taunt"),
        -- The last tag keeps UseShield from taking a spider that is coming out for one that is still hiding.
        creature.gesture("shield_end", "unhide", { "busy", "shield", "shield_end" }),
        pose.state({ name = "eat", tags = { "busy" }, anim = "eat_pre", onenter = note_if_fed, next = swallow }),
        pose.state({
            name = "shield",
            tags = { "busy", "shield" },
            anim = "hide",
            onenter = absorb("SPIDER_HIDER_SHELL_ABSORB"),
            onexit = absorb(nil),
        }),
    },
    events = {
        EventHandler("attacked", on_attacked),
        creature.on("entershield", "shield"),
        creature.on("exitshield", "shield_end"),
    },
    actions = { EAT = "eat", GOHOME = "eat", INVESTIGATE = "investigate" },
})
