-- The scene that `npm start` runs: it sets out the example mods' creatures, and tells what they do.

local function place(prefab, x, z)
    local inst = SpawnPrefab(prefab)
    inst.Transform:SetPosition(x, 0, z)
    return inst
end

local function tell(...)
    print(("%5.1f s  %s"):format(GetTime(), string.format(...)))
end

local function tour_packrat()
    local rat = place("packrat", 0, 0)
    for index, prefab in ipairs({ "log", "flint", "twigs", "rocks", "cutgrass" }) do
        place(prefab, 10 * math.cos(index), 10 * math.sin(index))
    end
    tell("A packrat wakes with five things lying about. Its pouches hold %d.", TUNING.PACKRAT_CAPACITY)
    rat:ListenForEvent("onpickupitem", function(_, data)
        tell("The packrat picks up the %s.", data.item:GetDisplayName():lower())
    end)
    rat:ListenForEvent("hoarded", function(_, data)
        tell("The packrat adds %d to its pile, which makes %d.", data.count, rat.components.hoarder.delivered)
    end)
end

tour_packrat()
