-- Attacking, flinching and dying.
local pose = require("stategraphs/common/pose")
local is_dead = require("components/shared/upkeep").is_dead

---Whether the entity flinched too lately to flinch again.
---@param delay number?
---@param max_hitreacts number? Flinches allowed in a row before the delay applies.
---@param skip_cooldown_fn (fun(inst: EntityScript, last: number, delay: number): boolean)?
---@return boolean
function CommonHandlers.HitRecoveryDelay(inst, delay, max_hitreacts, skip_cooldown_fn)
    local last = inst._last_hitreact_time
    delay, max_hitreacts =
        delay or inst.hit_recovery or TUNING.DEFAULT_HIT_RECOVERY, max_hitreacts or inst._max_hitreacts
    local recovering = last ~= nil and GetTime() <= last + delay
    if max_hitreacts then
        inst._hitreact_count = recovering and (inst._hitreact_count or 1) + 1 or 1
        recovering = inst._hitreact_count > max_hitreacts
    end
    if recovering and skip_cooldown_fn then
        return not skip_cooldown_fn(inst, last, delay)
    end
    -- A creature that could not be attacking anyway loses nothing by flinching.
    local combat = inst.components.combat
    return recovering and not (combat and combat:InCooldown() and inst.sg:HasStateTag("idle"))
end

function CommonHandlers.UpdateHitRecoveryDelay(inst)
    inst._last_hitreact_time = GetTime()
end

function CommonHandlers.ResetHitRecoveryDelay(inst)
    inst._last_hitreact_time, inst._hitreact_count = nil, nil
end

---@return EventHandler
function CommonHandlers.OnAttacked(cooldown, max_hitreacts, skip_cooldown_fn)
    return EventHandler("attacked", function(inst, data)
        if not inst.components.health or is_dead(inst) or CommonHandlers.TryElectrocuteOnAttacked(inst, data) then
            return
        end
        local sg = inst.sg
        local interruptible = not sg:HasStateTag("busy") or sg:HasAnyStateTag("caninterrupt", "frozen")
        if not CommonHandlers.HitRecoveryDelay(inst, cooldown, max_hitreacts, skip_cooldown_fn) and interruptible then
            sg:GoToState("hit")
        end
    end)
end

---@return EventHandler
function CommonHandlers.OnAttack()
    return EventHandler("doattack", function(inst)
        local sg = inst.sg
        local free = not sg:HasStateTag("busy") or sg:HasStateTag("hit") and not sg:HasStateTag("electrocute")
        if free and inst.components.health and not is_dead(inst) then
            sg:GoToState("attack")
        end
    end)
end

---@return EventHandler
function CommonHandlers.OnDeath()
    return EventHandler("death", function(inst, data)
        if not inst.sg:HasStateTag("dead") then
            inst.sg:GoToState("death", data)
        end
    end)
end

local function flinch(inst)
    if inst.SoundEmitter and inst.sounds and inst.sounds.hit then
        inst.SoundEmitter:PlaySound(inst.sounds.hit)
    end
    CommonHandlers.UpdateHitRecoveryDelay(inst)
end

local function add_hit(states, timeline, anim, next)
    pose.add(states, {
        name = "hit",
        tags = { "hit", "busy" },
        anim = anim or "hit",
        timeline = timeline,
        onenter = flinch,
        next = next or "idle",
    })
end

function CommonStates.AddHitState(states, timeline, anim)
    add_hit(states, timeline, anim)
end

local function fall(inst)
    if inst.Physics then
        RemovePhysicsColliders(inst)
    end
    inst:DropDeathLoot()
end

---@param fns { deathenter: function?, deathexit: function? }?
function CommonStates.AddDeathState(states, timeline, anim, fns)
    pose.add(states, {
        name = "death",
        tags = { "busy" },
        anim = anim or "death",
        timeline = timeline,
        onenter = pose.chain(fall, fns and fns.deathenter),
        onexit = fns and fns.deathexit,
    })
end

---Adds "hit", "attack" and "death". The attack's timeline must call `combat:DoAttack`.
---@param timelines { hittimeline: table?, attacktimeline: table?, deathtimeline: table? }?
---@param anims { hit: any, attack: any, death: any }?
---@param fns table? `onhitanimover`, `attackanimfn`, `attackexit`, `deathanimfn`, `deathenter` and `deathexit`.
function CommonStates.AddCombatStates(states, timelines, anims, fns)
    timelines, anims, fns = timelines or {}, anims or {}, fns or {}
    add_hit(states, timelines.hittimeline, anims.hit, fns.onhitanimover)
    pose.add(states, {
        name = "attack",
        tags = { "attack", "busy" },
        anim = anims.attack or fns.attackanimfn or "atk",
        timeline = timelines.attacktimeline,
        next = "idle",
        onexit = fns.attackexit,
        onenter = function(inst, target)
            inst.components.combat:StartAttack()
            inst.sg.statemem.target = target
        end,
    })
    CommonStates.AddDeathState(states, timelines.deathtimeline, anims.death or fns.deathanimfn, fns)
end
