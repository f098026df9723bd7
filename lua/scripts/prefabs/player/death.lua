-- Becoming a ghost, and coming back.
local death = {}

local function set_ghost(inst, ghost)
    local parts = inst.components
    inst:AddOrRemoveTag("playerghost", ghost)
    inst.player_classified.isghostmode:set(ghost)
    parts.skinner:SetSkinMode(ghost and "ghost_skin" or "normal_skin")
    parts.health:SetInvincible(false)
    parts.health:SetVal(TUNING.RESURRECT_HEALTH)
    parts.health:ForceUpdateHUD(true)
    parts.hunger:SetPercent(2 / 3, true)
    parts.sanity.ignore = false
    parts.sanity:SetPercent(0.5, true)
    parts.moisture:ForceDry(ghost, inst)
    parts.temperature:SetTemp(TUNING.STARTING_TEMP)

    parts.health:SetInvincible(ghost)
    parts.health.canheal, parts.sanity.ignore = not ghost, ghost
    if ghost then
        parts.hunger:Pause()
        parts.inventory:Hide()
        ChangeToGhostPhysics(inst)
    else
        parts.hunger:Resume()
        parts.inventory:Show()
        parts.temperature:SetTemp(nil)
        ChangeToCharacterPhysics(inst)
    end
    inst:SetStateGraph(ghost and "SGwilsonghost" or "SGwilson")
end

local function on_death(inst, data)
    inst.deathcause = data and data.cause or "unknown"
    inst:ClearBufferedAction()
    inst.components.burnable:Extinguish()
    inst.components.inventory:DropEverything(true)
end

local function become_ghost(inst)
    if not inst:HasTag("playerghost") then
        set_ghost(inst, true)
        inst:PushEvent("ms_becameghost")
    end
end

local function revive(inst)
    if inst:HasTag("playerghost") then
        set_ghost(inst, false)
        inst:PushEvent("ms_respawnedfromghost")
    end
end

---@param inst EntityScript
function death.attach(inst)
    inst:ListenForEvent("death", on_death)
    inst:ListenForEvent("makeplayerghost", become_ghost)
    inst:ListenForEvent("respawnfromghost", function()
        inst:DoTaskInTime(0, revive)
    end)
end

return death
