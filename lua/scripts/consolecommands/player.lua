-- The console's commands that act on a player. With no player they do nothing.

local function component_of(name, player)
    player = UserToPlayer(player) or ConsoleCommandPlayer()
    return player and player.components[name]
end

---@return EntityScript? last
function c_give(prefab, count, dontselect)
    local inventory, item = component_of("inventory"), nil
    for _ = 1, inventory and (count or 1) or 0 do
        item = DebugSpawn(prefab:lower())
        if item then
            inventory:GiveItem(item)
        end
    end
    if item and not dontselect then
        c_select(item)
    end
    return item
end

---@return EntityScript?
function c_equip(prefab, count, dontselect)
    local inventory, item = component_of("inventory"), c_give(prefab, count, dontselect)
    if item and item:IsValid() and item.components.equippable then
        inventory:Equip(item)
    end
    return item
end

---@param recipe string
function c_giveingredients(recipe)
    for _, ingredient in ipairs(AllRecipes[recipe] and AllRecipes[recipe].ingredients or {}) do
        c_give(ingredient.type, ingredient.amount, true)
    end
end

c_mat = c_giveingredients

for _, stat in ipairs({ "health", "hunger", "sanity", "moisture" }) do
    _G["c_set" .. stat] = function(percent)
        local gauge = component_of(stat)
        if gauge then
            gauge:SetPercent(math.min(percent, 1))
        end
    end
end

---Revives a ghost, and otherwise turns invincibility on or off.
function c_godmode(player)
    local health = component_of("health", player)
    if health and health.inst:HasTag("playerghost") then
        health.inst:PushEvent("respawnfromghost")
    elseif health then
        health:SetInvincible(not health.invincible)
    end
end

---`c_godmode`, with full health, hunger and sanity.
function c_supergodmode(player)
    for _, stat in ipairs({ "health", "hunger", "sanity" }) do
        local gauge = component_of(stat, player)
        if gauge and not gauge.inst:HasTag("playerghost") then
            gauge:SetPercent(1)
        end
    end
    c_godmode(player)
end

function c_freecrafting(player)
    local builder = component_of("builder", player)
    if builder then
        builder:GiveAllRecipes()
    end
end

---@param multiplier number
function c_speedmult(multiplier)
    local locomotor = component_of("locomotor")
    if locomotor then
        locomotor:SetExternalSpeedMultiplier(locomotor.inst, "c_speedmult", multiplier)
    end
end

---Makes creatures ignore the player.
function c_makeinvisible()
    local player = ConsoleCommandPlayer()
    if player then
        player:AddTag("debugnoattack")
    end
end
