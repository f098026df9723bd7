-- The soak's world: every documented creature and its props, in rings round a player who is hurt but never dies.
local scene = {}

local CREATURES = [[beefalo beefalo beefalo babybeefalo bunnyman deer deer lavae_pet lightflier penguin penguin perd
    pigman polly_rogers salty_dog smallbird teenbird tallbird spider spider_warrior spider_hider spider_spitter
    spider_water rabbit]]
local BOSSES = "atrium_gate stalker stalker_forest stalker_atrium stalker_minion1 stalker_minion2 toadstool"
local PROPS = [[berrybush campfire carrot_planted evergreen firepit flower grass lightflier_flower lureplant
    oceanvine_cocoon perdshrine pighouse rabbithole rabbithouse rock1 saltlick sapling spiderden spiderhole
    tallbirdegg_cracked treasurechest wall_hay wall_stone wall_wood]]
local LITTER = "berries carrot log meat monstermeat seeds"
local PETS = { "lavae_pet", "polly_rogers", "salty_dog", "smallbird" }

local RINGS = {
    { names = LITTER, radius = 12 },
    { names = CREATURES, radius = 18 },
    { names = PROPS, radius = 28 },
    { names = BOSSES, radius = 55 },
}

local function by_prefab()
    local found = {}
    for _, inst in orderedPairs(Ents) do
        if inst.prefab then
            found[inst.prefab] = found[inst.prefab] or {}
            table.insert(found[inst.prefab], inst)
        end
    end
    return found
end

local function fill(ring, present)
    for name in ring.names:gmatch("%S+") do
        if not table.remove(present[name] or {}) then
            local angle = math.random() * TWOPI
            SpawnPrefab(name).Transform:SetPosition(ring.radius * math.cos(angle), 0, ring.radius * math.sin(angle))
        end
    end
end

---The Fuelweaver dies at once anywhere but in its arena.
local function enthrone(stalker, gate)
    if not stalker.components.entitytracker:GetEntity("stargate") then
        stalker.Transform:SetPosition((gate:GetPosition() + Vector3(4, 0, 0)):Get())
        stalker.components.entitytracker:TrackEntity("stargate", gate)
        gate:TrackStalker(stalker)
    end
end

---Spawns whatever is missing, since the creatures eat and kill each other.
function scene.stock()
    local player, present = AllPlayers[1], by_prefab()
    player.components.health:SetMinHealth(1)
    for _, ring in ipairs(RINGS) do
        fill(ring, present)
    end
    present = by_prefab()
    for _, name in ipairs(PETS) do
        player.components.leader:AddFollower(present[name][1])
    end
    present.pigman[1].components.werebeast:SetWere()
    enthrone(present.stalker_atrium[1], present.atrium_gate[1])
end

local function remove_where(is_unwanted)
    for _, inst in orderedPairs(shallowcopy(Ents)) do
        if inst:IsValid() and is_unwanted(inst) then
            inst:Remove()
        end
    end
end

---Clears away loot and manure, which pile up in the game too.
function scene.sweep()
    remove_where(function(inst)
        return inst.components.inventoryitem and not inst.components.locomotor
    end)
end

---Removes all that a save would keep, and every creature. What remains a while later has leaked.
function scene.empty()
    remove_where(function(inst)
        return inst.prefab and inst.Transform and inst ~= TheWorld and (inst.persists or inst.sg)
    end)
end

return scene
