-- Sets scenes through the game's public API, and so on either script library.

local controls = {}

local function check_choice(kind, name, choices)
    for _, choice in ipairs(choices) do
        if choice == name then
            return
        end
    end
    error(("there is no %s %q; use one of %s"):format(kind, tostring(name), table.concat(choices, ", ")), 0)
end

---@param inst table
---@param x number
---@param z number
function controls.teleport(inst, x, z)
    if inst.Physics then
        inst.Physics:Teleport(x, 0, z)
    elseif inst.Transform then
        inst.Transform:SetPosition(x, 0, z)
    end
end

---@param prefab string
---@param x? number
---@param z? number
---@return table inst
function controls.spawn(prefab, x, z)
    if not PrefabExists(prefab) then
        local hint = vivarium_library == "built-in" and " in the mods or the built-in library; try --game" or ""
        error(("there is no prefab %q%s"):format(tostring(prefab), hint), 0)
    end
    local inst = SpawnPrefab(prefab) or error(("the prefab %q made no entity"):format(prefab), 0)
    controls.teleport(inst, x or 0, z or 0)
    return inst
end

---@param inst table
---@param prefab string
---@param count? integer
---@return table item the last one given, or the stack that it joined
function controls.give(inst, prefab, count)
    local holder = inst.components.inventory or inst.components.container
    assert(holder, tostring(inst.prefab) .. " has no inventory")
    local item
    for _ = 1, count or 1 do
        item = controls.spawn(prefab)
        holder:GiveItem(item)
    end
    return item:IsValid() and item or holder:FindItem(function(held)
        return held.prefab == prefab
    end)
end

---Starts an entity on its way to a point.
---@param inst table
---@param x number
---@param z number
function controls.walk(inst, x, z)
    local locomotor = assert(inst.components.locomotor, tostring(inst.prefab) .. " has no locomotor")
    locomotor:GoToPoint(Vector3(x, 0, z), nil, inst:HasTag("player"))
end

---The world's state shows the change after the next tick, as it does for the two below.
---@param phase "day"|"dusk"|"night"
function controls.set_phase(phase)
    check_choice("phase", phase, { "day", "dusk", "night" })
    TheWorld:PushEvent("ms_setphase", phase)
end

---@param season "autumn"|"winter"|"spring"|"summer"
function controls.set_season(season)
    check_choice("season", season, { "autumn", "winter", "spring", "summer" })
    TheWorld:PushEvent("ms_setseason", season)
end

---@param moon "new"|"quarter"|"half"|"threequarter"|"full"
function controls.set_moon(moon)
    check_choice("moon phase", moon, { "new", "quarter", "half", "threequarter", "full" })
    TheWorld:PushEvent("ms_setmoonphase", { moonphase = moon, iswaxing = moon ~= "full" })
end

---@param accept? fun(inst: table): boolean
---@return table[] entities oldest first
function controls.entities(accept)
    local found = {}
    for _, inst in pairs(Ents) do
        if accept == nil or accept(inst) then
            found[#found + 1] = inst
        end
    end
    table.sort(found, function(a, b)
        return a.GUID < b.GUID
    end)
    return found
end

return controls
