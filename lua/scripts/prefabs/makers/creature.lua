-- A creature that walks and fights: its body, the components that all such have, and its figures out of TUNING.
local prop = require("prefabs/makers/prop")

local creature = {}

local STANDARD = "locomotor health combat lootdropper sleeper "

---Adds components, given their names with spaces between.
---@param inst EntityScript
---@param names string
---@return table components all that the entity now has
function creature.add(inst, names)
    for name in names:gmatch("%S+") do
        inst:AddComponent(name)
    end
    return inst.components
end

---Applies whichever of `<prefix>_HEALTH`, `_DAMAGE`, `_ATTACK_PERIOD`, `_WALK_SPEED` and `_RUN_SPEED` TUNING has.
---@param inst EntityScript
---@param prefix string such as "PIG"
function creature.tune(inst, prefix)
    local health, combat, locomotor = inst.components.health, inst.components.combat, inst.components.locomotor
    health:SetMaxHealth(TUNING[prefix .. "_HEALTH"] or health.maxhealth)
    combat:SetDefaultDamage(TUNING[prefix .. "_DAMAGE"] or combat.defaultdamage)
    combat:SetAttackPeriod(TUNING[prefix .. "_ATTACK_PERIOD"] or combat.min_attack_period)
    locomotor.walkspeed = TUNING[prefix .. "_WALK_SPEED"] or locomotor.walkspeed
    locomotor.runspeed = TUNING[prefix .. "_RUN_SPEED"] or locomotor.runspeed
end

---Makes a listener for "attacked" that fights back and calls others to help.
---@param range number how far the call carries
---@param most integer how many may answer
---@param is_ally fun(other: EntityScript, inst: EntityScript): boolean
---@return fun(inst: EntityScript, data: table)
function creature.rally(range, most, is_ally)
    return function(inst, data)
        local attacker = data and data.attacker
        if attacker then
            inst.components.combat:SetTarget(attacker)
            inst.components.combat:ShareTarget(attacker, range, is_ally, most)
        end
    end
end

---@class CreatureSpec: PropSpec
---@field mass? number 50 by default
---@field radius? number 0.5 by default
---@field tuning string the prefix for `tune`
---@field components? string beyond locomotor, health, combat, lootdropper, sleeper and inspectable
---@field torso? string the symbol that shows hits, flames and ice; with it the creature burns and freezes
---@field stategraph? string
---@field brain? string the name of a module under brains/

---@param name string
---@param spec CreatureSpec its `master` runs before the stategraph and the brain are set
---@return table # a Prefab that panics when haunted
function creature.prefab(name, spec)
    local function common(inst)
        inst.entity:AddDynamicShadow()
        inst.Transform:SetFourFaced()
        MakeCharacterPhysics(inst, spec.mass or 50, spec.radius or 0.5)
        if spec.common then
            spec.common(inst)
        end
    end
    local function master(inst)
        creature.add(inst, STANDARD .. (spec.components or "")).combat.hiteffectsymbol = spec.torso
        creature.tune(inst, spec.tuning)
        if spec.torso then
            MakeMediumBurnableCharacter(inst, spec.torso)
            MakeMediumFreezableCharacter(inst, spec.torso)
        end
        MakeHauntablePanic(inst)
        if spec.master then
            spec.master(inst)
        end
        if spec.stategraph then
            inst:SetStateGraph(spec.stategraph)
        end
        if spec.brain then
            inst:SetBrain(require("brains/" .. spec.brain))
        end
    end
    return prop(name, setmetatable({ common = common, master = master }, { __index = spec }))
end

return creature
