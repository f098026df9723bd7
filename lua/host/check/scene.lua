-- The entities of one trial: the subjects, a player, and bystanders to fight with.

local controls = vivarium_module("controls")

local VICTIMS = { "pigman", "spider", "rabbit" }
local GOLDEN_ANGLE = math.pi * (3 - math.sqrt(5))

local scene = {
    ---@type table[]
    subjects = {},
    ---@type table[]
    victims = {},
}

local ordinary_update
local first_guid = math.huge

---A spiral, so that any number of subjects stand near the player and apart from each other.
---@param index integer
---@return number x, number z
function scene.spot(index)
    local radius = 2 + 2 * math.sqrt(index)
    return radius * math.cos(index * GOLDEN_ANGLE), radius * math.sin(index * GOLDEN_ANGLE)
end

local function keep_alive(inst)
    if inst.components.health then
        inst.components.health.minhealth = 1
    end
end

---@param guid integer?
function scene.set_player(guid)
    scene.player = Ents[guid]
    keep_alive(scene.player)
end

function scene.begin()
    local marker = CreateEntity()
    scene.subjects, scene.victims, first_guid = {}, {}, marker.GUID
    marker:Remove()
end

---@param prefab string
---@return integer? guid nil if the prefab chose to make nothing
function scene.spawn(prefab)
    local inst = SpawnPrefab(prefab)
    if inst and inst:IsValid() then
        controls.teleport(inst, scene.spot(#scene.subjects + 1))
    end
    return inst and inst.GUID
end

---@param guid integer?
function scene.add_subject(guid)
    scene.subjects[#scene.subjects + 1] = Ents[guid] or false
end

---@param index integer
---@return integer? guid
function scene.guid_of(index)
    return scene.subjects[index] and scene.subjects[index].GUID or nil
end

---@param prefab string
---@param beside table
---@return table? inst nil if the library has no such prefab
function scene.extra(prefab, beside)
    if PrefabExists(prefab) then
        local x, _, z = beside.Transform:GetWorldPosition()
        return controls.spawn(prefab, x + 1, z)
    end
end

---Creatures with few states of their own, which outlive any blow.
---@param beside table
---@return table[]
function scene.victims_for(beside)
    if #scene.victims == 0 then
        for _, prefab in ipairs(VICTIMS) do
            local victim = scene.extra(prefab, beside)
            if victim then
                keep_alive(victim)
                scene.victims[#scene.victims + 1] = victim
            end
        end
    end
    return scene.victims
end

---@param inst table
---@param beside table
function scene.bring(inst, beside)
    local x, _, z = beside.Transform:GetWorldPosition()
    controls.teleport(inst, x + 1, z)
end

---@return table[] entities made since the trial began
function scene.newcomers()
    return controls.entities(function(inst)
        return inst.GUID > first_guid
    end)
end

---Has components take each tick for this long, or with nil for its true length.
---@param seconds number?
function scene.stretch_ticks(seconds)
    ordinary_update = ordinary_update or Update
    local update = ordinary_update
    _G.Update = seconds and function()
        update(seconds)
    end or update
end

return scene
