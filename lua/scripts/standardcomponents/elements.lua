-- How things burn, spread fire, freeze and take the winter.

---@param inst table
function DefaultIgniteFn(inst)
    if inst.components.burnable then
        inst.components.burnable:StartWildfire()
    end
end

---A thing that is burning away is left out of saves.
---@param inst table
function DefaultBurnFn(inst)
    if not inst:HasAnyTag("tree", "structure") then
        inst.persists = false
    end
end

---@param inst table
function DefaultExtinguishFn(inst)
    if not inst:HasAnyTag("tree", "structure") then
        inst.persists = true
    end
end

---Replaces the entity with ash, one for each item of a stack.
---@param inst table
function DefaultBurntFn(inst)
    local ash = SpawnPrefab("ash")
    ash.Transform:SetPosition(inst.Transform:GetWorldPosition())
    local stack, ashes = inst.components.stackable, ash.components.stackable
    if stack and ashes then
        ashes:SetStackSize(math.min(ashes.maxsize, stack:StackSize()))
    end
    inst:Remove()
end

local LOST_TO_FIRE = { "childspawner", "spawner", "container", "prototyper", "propagator", "burnable" }

---Leaves a charred ruin that one blow knocks down.
---@param inst table
function DefaultBurntStructureFn(inst)
    local parts = inst.components
    inst:AddTag("burnt")
    inst.AnimState:PlayAnimation("burnt", true)
    inst:PushEvent("burntup")
    if inst.Light then
        inst.Light:Enable(false)
    end
    if parts.workable then
        parts.workable:SetWorkLeft(1)
    end
    if parts.childspawner then
        parts.childspawner:ReleaseAllChildren()
    end
    if parts.spawner and parts.spawner:IsOccupied() then
        parts.spawner:ReleaseChild()
    end
    if parts.container then
        parts.container:DropEverything()
        parts.container:Close()
    end
    for _, name in ipairs(LOST_TO_FIRE) do
        inst:RemoveComponent(name)
    end
end

---@return fun(inst: table, time: number?, offset: Vector3?, structure: boolean?, sym: string?): table
local function burnable_object(level, default_time)
    return function(inst, time, offset, structure, sym)
        inst:AddComponent("burnable")
        local burnable = inst.components.burnable
        burnable:SetFXLevel(level)
        burnable:SetBurnTime(time or default_time)
        burnable:AddBurnFX("fire", offset or Vector3(0, 0, 0), sym)
        burnable:SetOnIgniteFn(DefaultBurnFn)
        burnable:SetOnExtinguishFn(DefaultExtinguishFn)
        burnable:SetOnBurntFn(structure and DefaultBurntStructureFn or DefaultBurntFn)
        return burnable
    end
end

MakeSmallBurnable = burnable_object(2, 10)
MakeMediumBurnable = burnable_object(3, 20)
MakeLargeBurnable = burnable_object(4, 30)

local function roll(range)
    return range[1] + math.random() * (range[2] - range[1])
end

---@return fun(inst: table): table
local function propagator(size)
    return function(inst)
        inst:AddComponent("propagator")
        local spread = inst.components.propagator
        spread.acceptsheat, spread.damages = true, true
        spread.decayrate, spread.damagerange = 0.5, size.harm
        spread.flashpoint = roll(size.flashpoint)
        spread.propagaterange = roll(size.reach)
        spread.heatoutput = roll(size.heat)
        spread:SetOnFlashPoint(DefaultIgniteFn)
        return spread
    end
end

MakeSmallPropagator = propagator({ flashpoint = { 5, 10 }, reach = { 3, 5 }, heat = { 3, 5 }, harm = 2 })
MakeMediumPropagator = propagator({ flashpoint = { 15, 25 }, reach = { 5, 7 }, heat = { 5, 8.5 }, harm = 3 })
MakeLargePropagator = propagator({ flashpoint = { 45, 55 }, reach = { 6, 8 }, heat = { 6, 9.5 }, harm = 3 })

---@return fun(inst: table, sym: string?, offset: Vector3?): table, table
local function burnable_character(level, time, make_propagator)
    return function(inst, sym, offset)
        inst:AddComponent("burnable")
        local burnable = inst.components.burnable
        burnable.canlight = false
        burnable:SetFXLevel(level)
        burnable:SetBurnTime(time)
        burnable:AddBurnFX("character_fire", offset or Vector3(0, 0.1, 0), sym)
        local spread = make_propagator(inst)
        spread.acceptsheat = false
        return burnable, spread
    end
end

MakeSmallBurnableCharacter = burnable_character(1, 6, MakeSmallPropagator)
MakeMediumBurnableCharacter = burnable_character(2, 8, MakeSmallPropagator)
MakeLargeBurnableCharacter = burnable_character(3, 10, MakeLargePropagator)

---@return fun(inst: table, sym: string?, offset: Vector3?): table
local function freezable_character(level, resistance)
    return function(inst, sym, offset)
        inst:AddComponent("freezable")
        local freezable = inst.components.freezable
        freezable:SetResistance(resistance)
        freezable:SetShatterFXLevel(level)
        freezable:AddShatterFX("shatter", offset or Vector3(0, 0, 0), sym)
        return freezable
    end
end

MakeTinyFreezableCharacter = freezable_character(1, 1)
MakeSmallFreezableCharacter = freezable_character(2, 1)
MakeMediumFreezableCharacter = freezable_character(3, 2)
MakeLargeFreezableCharacter = freezable_character(4, 3)
MakeHugeFreezableCharacter = freezable_character(5, 4)

local function rest_in_winter(inst, iswinter)
    local pickable = inst.components.pickable
    if pickable then
        pickable[iswinter and "Pause" or "Resume"](pickable)
    end
end

---@param inst table An entity with a pickable component.
function MakeNoGrowInWinter(inst)
    inst.components.pickable:WatchWorldState("iswinter", function(_, iswinter)
        rest_in_winter(inst, iswinter)
    end)
    rest_in_winter(inst, TheWorld.state.iswinter)
end

---@param inst table
function MakeSnowCoveredPristine(inst)
    inst:AddTag("SnowCovered")
    inst.AnimState:OverrideSymbol("snow", "snow", "snow")
    inst.AnimState:Hide("snow")
end

---@param inst table
function MakeSnowCovered(inst)
    MakeSnowCoveredPristine(inst)
    if TheWorld.state.issnowcovered then
        inst.AnimState:Show("snow")
    end
end
