-- What a ghost's touch does. A reaction is a chance, an effect, and the worth and cooldown of a haunt that has it.

local function hauntable_of(inst)
    if inst.components.hauntable == nil then
        inst:AddComponent("hauntable")
    end
    return inst.components.hauntable
end

---Makes each haunt try every reaction in turn. The last to take effect sets the haunt's worth.
local function react(inst, cooldown, ...)
    local reactions, hauntable = { ... }, hauntable_of(inst)
    hauntable.cooldown = cooldown
    hauntable:SetOnHauntFn(function(_, haunter)
        local reacted = false
        for _, reaction in ipairs(reactions) do
            if inst:IsValid() and math.random() <= reaction.chance and reaction.effect(inst, haunter) then
                hauntable.hauntvalue, reacted = reaction.value, true
            end
        end
        return reacted
    end)
end

local function reaction(chance, value, effect)
    return { chance = chance, value = value, effect = effect }
end

local function launch(chance, speed, value)
    return reaction(chance or TUNING.HAUNT_CHANCE_ALWAYS, value or TUNING.HAUNT_TINY, function(inst, haunter)
        Launch(inst, haunter, speed or TUNING.LAUNCH_SPEED_SMALL)
        return true
    end)
end

local function smash(chance, value)
    return reaction(chance or TUNING.HAUNT_CHANCE_OCCASIONAL, value or TUNING.HAUNT_SMALL, function(inst)
        inst:DoTaskInTime(0, inst.Remove)
        return true
    end)
end

local function work(chance, value)
    return reaction(chance or TUNING.HAUNT_CHANCE_OFTEN, value or TUNING.HAUNT_SMALL, function(inst, haunter)
        local workable = inst.components.workable
        if workable and workable:CanBeWorked() then
            workable:WorkedBy(haunter, 1)
            return true
        end
    end)
end

local function ignite(chance, value)
    return reaction(chance or TUNING.HAUNT_CHANCE_VERYRARE, value or TUNING.HAUNT_LARGE, function(inst)
        local burnable = inst.components.burnable
        if burnable and not burnable:IsBurning() then
            burnable:Ignite()
            return true
        end
    end)
end

local function freeze(chance, value)
    return reaction(chance or TUNING.HAUNT_CHANCE_HALF, value or TUNING.HAUNT_MEDIUM, function(inst)
        local freezable = inst.components.freezable
        if freezable and not freezable:IsFrozen() then
            freezable:AddColdness(freezable.resistance)
            return true
        end
    end)
end

local function perish(chance, fraction, value)
    return reaction(chance or TUNING.HAUNT_CHANCE_HALF, value or TUNING.HAUNT_MEDIUM, function(inst)
        local perishable = inst.components.perishable
        if perishable then
            perishable:ReducePercent(fraction or 0.3)
            return true
        end
    end)
end

local function panic(chance, time, value)
    return reaction(chance or TUNING.HAUNT_CHANCE_ALWAYS, value or TUNING.HAUNT_SMALL, function(inst)
        if inst.components.sleeper then
            inst.components.sleeper:WakeUp()
        end
        inst.components.hauntable:Panic(time or TUNING.HAUNT_PANIC_TIME_SMALL)
        return true
    end)
end

local function transform(chance, prefabs, value)
    return reaction(chance or TUNING.HAUNT_CHANCE_HALF, value or TUNING.HAUNT_SMALL, function(inst, haunter)
        local successor = SpawnPrefab(type(prefabs) == "table" and prefabs[math.random(#prefabs)] or prefabs)
        successor.Transform:SetPosition(inst.Transform:GetWorldPosition())
        if inst.components.stackable and successor.components.stackable then
            successor.components.stackable:SetStackSize(inst.components.stackable:StackSize())
        end
        successor:PushEvent("spawnedfromhaunt", { haunter = haunter, oldPrefab = inst })
        inst:PushEvent("despawnedfromhaunt", { haunter = haunter, newPrefab = successor })
        inst.persists = false
        inst:DoTaskInTime(0, inst.Remove)
        return true
    end)
end

local function spill(chance, value)
    return reaction(chance or TUNING.HAUNT_CHANCE_OCCASIONAL, value or TUNING.HAUNT_MEDIUM, function(inst)
        local holder = inst.components.inventory or inst.components.container
        local item = holder
            and holder:FindItem(function(held)
                return not held:HasTag("nosteal")
            end)
        if item then
            holder:DropItem(item)
            return true
        end
    end)
end

local function enter_state(chance, state, value)
    return reaction(chance or TUNING.HAUNT_CHANCE_ALWAYS, value or TUNING.HAUNT_TINY, function(inst)
        if inst.sg then
            inst.sg:GoToState(state)
            return true
        end
    end)
end

local SHORT, MEDIUM = TUNING.HAUNT_COOLDOWN_SMALL, TUNING.HAUNT_COOLDOWN_MEDIUM

function MakeHauntable(inst, cooldown, value)
    hauntable_of(inst).cooldown = cooldown or SHORT
    hauntable_of(inst):SetHauntValue(value or TUNING.HAUNT_TINY)
end

function MakeHauntableLaunch(inst, chance, speed, cooldown, value)
    react(inst, cooldown or SHORT, launch(chance, speed, value))
end

function MakeHauntableLaunchAndSmash(inst, launch_chance, smash_chance, speed, cooldown, launch_value, smash_value)
    react(inst, cooldown or SHORT, launch(launch_chance, speed, launch_value), smash(smash_chance, smash_value))
end

function MakeHauntableLaunchAndIgnite(inst, launch_chance, fire_chance, speed, cooldown, launch_value, fire_value)
    react(inst, cooldown or SHORT, launch(launch_chance, speed, launch_value), ignite(fire_chance, fire_value))
end

function MakeHauntableLaunchAndPerish(inst, launch_chance, chance, speed, fraction, cooldown, launch_value, value)
    react(inst, cooldown or SHORT, launch(launch_chance, speed, launch_value), perish(chance or 0, fraction, value))
end

function MakeHauntableLaunchAndDropFirstItem(inst, launch_chance, chance, speed, cooldown, launch_value, value)
    react(inst, cooldown or SHORT, launch(launch_chance, speed, launch_value), spill(chance, value))
end

function MakeHauntableLaunchOrChangePrefab(inst, launch_chance, chance, speed, cooldown, prefabs, value, launch_value)
    local change = transform(chance or TUNING.HAUNT_CHANCE_OCCASIONAL, prefabs, value)
    react(inst, cooldown or SHORT, launch(launch_chance, speed, launch_value), change)
end

function MakeHauntableWork(inst, chance, cooldown, value)
    react(inst, cooldown or SHORT, work(chance, value))
end

function MakeHauntableWorkAndIgnite(inst, work_chance, fire_chance, cooldown, work_value, fire_value)
    react(inst, cooldown or MEDIUM, work(work_chance, work_value), ignite(fire_chance, fire_value))
end

function MakeHauntableIgnite(inst, chance, cooldown, value)
    react(inst, cooldown or MEDIUM, ignite(chance, value))
end

function MakeHauntableFreeze(inst, chance, cooldown, value)
    react(inst, cooldown or TUNING.HAUNT_COOLDOWN_HUGE, freeze(chance, value))
end

function MakeHauntablePerish(inst, fraction, chance, cooldown, value)
    react(inst, cooldown or SHORT, perish(chance, fraction, value))
end

function MakeHauntablePanic(inst, time, chance, cooldown, value)
    hauntable_of(inst).panicable = true
    react(inst, cooldown or MEDIUM, panic(chance, time, value))
end

function MakeHauntablePanicAndIgnite(inst, time, panic_chance, fire_chance, cooldown, panic_value, fire_value)
    hauntable_of(inst).panicable = true
    local fire = ignite(fire_chance or TUNING.HAUNT_CHANCE_RARE, fire_value)
    react(inst, cooldown or MEDIUM, panic(panic_chance, time, panic_value), fire)
end

function MakeHauntableChangePrefab(inst, prefabs, chance, value)
    react(inst, SHORT, transform(chance, prefabs, value))
end

function MakeHauntableGoToState(inst, state, chance, cooldown, value)
    react(inst, cooldown or SHORT, enter_state(chance, state, value))
end

function MakeHauntableDropFirstItem(inst, chance, cooldown, value)
    react(inst, cooldown or SHORT, spill(chance, value))
end

function AddHauntableDropItemOrWork(inst)
    react(inst, SHORT, spill(), work(TUNING.HAUNT_CHANCE_VERYRARE, TUNING.HAUNT_MEDIUM))
end

---Sets `fn` as the reaction to a haunt, or with `second` adds it after the present one.
---@param inst table
---@param fn fun(inst: table, haunter: table): boolean?
---@param second boolean?
---@param always boolean? Run `fn` even when the first reaction fails.
---@param keep_first_result boolean?
function AddHauntableCustomReaction(inst, fn, second, always, keep_first_result)
    local hauntable = hauntable_of(inst)
    local first = second and hauntable.onhaunt
    hauntable:SetOnHauntFn(not first and fn or function(_, haunter)
        local reacted = first(inst, haunter)
        if not (reacted or always) then
            return reacted
        end
        local result = fn(inst, haunter)
        if keep_first_result then
            return reacted
        end
        return result
    end)
end
