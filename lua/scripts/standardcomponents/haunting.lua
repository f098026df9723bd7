-- What a ghost's touch does. A reaction is a chance, an effect, and the worth and cooldown of a haunt that has it.
-- Whatever a helper's name says, the game lets no haunt burn, smash, work or rot anything.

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

local function freeze(chance, value)
    return reaction(chance or TUNING.HAUNT_CHANCE_HALF, value or TUNING.HAUNT_MEDIUM, function(inst)
        local freezable = inst.components.freezable
        if freezable and not freezable:IsFrozen() then
            freezable:AddColdness(freezable.resistance)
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

local function spill()
    return reaction(TUNING.HAUNT_CHANCE_OCCASIONAL, TUNING.HAUNT_MEDIUM, function(inst)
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

function MakeHauntableLaunchAndSmash(inst, launch_chance, _, speed, cooldown, launch_value)
    MakeHauntableLaunch(inst, launch_chance, speed, cooldown, launch_value)
end

MakeHauntableLaunchAndDropFirstItem = MakeHauntableLaunchAndSmash

function MakeHauntableLaunchAndPerish(inst, launch_chance, _, speed, _, cooldown, launch_value)
    MakeHauntableLaunch(inst, launch_chance, speed, cooldown, launch_value)
end

---The item is thrown, but the haunt does not count.
function MakeHauntableLaunchAndIgnite(inst, ...)
    MakeHauntableLaunchAndSmash(inst, ...)
    AddHauntableCustomReaction(inst, function()
        return false
    end, true)
end

function MakeHauntableLaunchOrChangePrefab(inst, launch_chance, chance, speed, cooldown, prefabs, value, launch_value)
    local change = transform(chance or TUNING.HAUNT_CHANCE_OCCASIONAL, prefabs, value)
    react(inst, cooldown or SHORT, launch(launch_chance, speed, launch_value), change)
end

---Makes a helper whose haunts do nothing but start a cooldown, which is its argument at `position`.
local function harmless(position, default_cooldown)
    return function(inst, ...)
        react(inst, select(position, ...) or default_cooldown)
    end
end

MakeHauntableDropFirstItem = harmless(2, SHORT)
MakeHauntableIgnite = harmless(2, MEDIUM)
MakeHauntablePerish = harmless(3, SHORT)
MakeHauntableWork = harmless(2, SHORT)
MakeHauntableWorkAndIgnite = harmless(3, MEDIUM)

function MakeHauntableFreeze(inst, chance, cooldown, value)
    react(inst, cooldown or TUNING.HAUNT_COOLDOWN_HUGE, freeze(chance, value))
end

function MakeHauntablePanic(inst, time, chance, cooldown, value)
    hauntable_of(inst).panicable = true
    react(inst, cooldown or MEDIUM, panic(chance, time, value))
end

function MakeHauntablePanicAndIgnite(inst, time, panic_chance, _, cooldown, panic_value)
    MakeHauntablePanic(inst, time, panic_chance, cooldown, panic_value)
end

function MakeHauntableChangePrefab(inst, prefabs, chance, value)
    react(inst, SHORT, transform(chance, prefabs, value))
end

function MakeHauntableGoToState(inst, state, chance, cooldown, value)
    react(inst, cooldown or SHORT, enter_state(chance, state, value))
end

function AddHauntableDropItemOrWork(inst)
    react(inst, SHORT, spill())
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
