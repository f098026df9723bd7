-- The components that the server gives a player, with Wilson's figures.
local faculties = {}

local COMPONENTS = "locomotor combat inventory health hunger sanity builder temperature moisture grue eater "
    .. "foodaffinity leader trader inspectable age timer debuffable grogginess workmultiplier petleash rider skinner "
    .. "planardamage planardefense damagetypebonus damagetyperesist bloomer colouradder colourtweener drownable "
    .. "embarker pinnable wisecracker skilltreeupdater"

local function has_room(inst, item)
    return inst.components.inventory:CanAcceptCount(item) > 0
end

local function tune_meters(parts)
    parts.health:SetMaxHealth(TUNING.WILSON_HEALTH)
    parts.health.nofadeout = true
    parts.hunger:SetMax(TUNING.WILSON_HUNGER)
    parts.hunger:SetRate(TUNING.WILSON_HUNGER_RATE)
    parts.hunger:SetKillRate(TUNING.WILSON_HEALTH / TUNING.STARVE_KILL_TIME)
    parts.sanity:SetMax(TUNING.WILSON_SANITY)
end

local function tune_combat(combat)
    combat:SetDefaultDamage(TUNING.UNARMED_DAMAGE)
    combat:SetAttackPeriod(TUNING.WILSON_ATTACK_PERIOD)
    combat:SetRange(TUNING.DEFAULT_ATTACK_RANGE)
    combat.pvp_damagemod, combat.hiteffectsymbol = TUNING.PVP_DAMAGE_MOD, "torso"
end

---@param inst EntityScript
function faculties.grant(inst)
    -- Mods hang their network variables on this.
    inst.player_classified = SpawnPrefab("player_classified")
    inst:AddChild(inst.player_classified)
    inst.player_classified._parent = inst

    for name in COMPONENTS:gmatch("%S+") do
        inst:AddComponent(name)
    end
    local parts = inst.components
    tune_meters(parts)
    tune_combat(parts.combat)
    parts.inventory:DisableDropOnDeath()
    parts.inventory:Open()
    for _, field in ipairs({ "acceptsstacks", "ignorescangoincontainer", "maxslots" }) do
        makereadonly(parts.inventory, field)
    end
    parts.trader:SetAcceptTest(has_room)
    parts.trader.deleteitemonaccept = false
    parts.locomotor.pathcaps = { player = true, ignorecreep = true }
    parts.locomotor.fasteronroad = true
    parts.grogginess:SetResistance(3)

    MakeMediumBurnableCharacter(inst, "torso")
    parts.burnable:SetBurnTime(TUNING.PLAYER_BURN_TIME)
    MakeLargeFreezableCharacter(inst, "torso")
    parts.freezable:SetResistance(4)
    parts.freezable:SetDefaultWearOffTime(TUNING.PLAYER_FREEZE_WEAR_OFF_TIME)
end

return faculties
