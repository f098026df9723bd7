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

local function tour_bumper_crop()
    local grass = place("grass", 40, 0)
    grass.components.pickable:Pick()
    local left = grass.components.worldsettingstimer:GetTimeLeft("Pickable_RegenTime")
    local days = TUNING.TOTAL_DAY_TIME
    tell(
        "Grass is picked. Bumper Crop regrows it in %.1f days, not %.1f.",
        left / days,
        TUNING.GRASS_REGROW_TIME / days
    )
end

local function tour_night_watch()
    local house = place("pighouse", -60, 0)
    local pig
    house:DoTaskInTime(20, function()
        house.components.spawner:ReleaseChild()
        pig = house.components.spawner.child
        pig.components.trader:AcceptGift(nil, SpawnPrefab("footballhat"))
        tell("%s the pig is given a helmet.", pig:GetDisplayName())
    end)
    house:DoTaskInTime(35, function()
        TheWorld:PushEvent("ms_setphase", "dusk")
        tell("Dusk falls, and pigs go to bed.")
    end)
    house:DoTaskInTime(55, function()
        if house.components.spawner:IsOccupied() then
            return tell("%s is indoors.", pig:GetDisplayName())
        end
        local distance = math.sqrt(pig:GetDistanceSqToInst(house))
        tell("%s is on the Night Watch instead, %.0f paces from the door.", pig:GetDisplayName(), distance)
    end)
end

tour_bumper_crop()
tour_packrat()
tour_night_watch()
