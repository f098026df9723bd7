-- Meat and eggs, each raw and cooked.
local item = require("prefabs/makers/item")

local T = TUNING
local SMALL = T.STACK_SIZE_SMALLITEM

-- Each form is { health, hunger, sanity, shelf life }.
local MEATS = {
    {
        names = { "meat", "cookedmeat" },
        raw_tag = "catfood",
        dries = { "meat_dried", T.DRY_MED },
        { T.HEALING_TINY, T.CALORIES_MED, -T.SANITY_SMALL, T.PERISH_FAST },
        { T.HEALING_SMALL, T.CALORIES_MED, 0, T.PERISH_MED },
    },
    {
        names = { "smallmeat", "cookedsmallmeat" },
        stack = SMALL,
        raw_tag = "catfood",
        dries = { "smallmeat_dried", T.DRY_FAST },
        { 0, T.CALORIES_SMALL, -T.SANITY_SMALL, T.PERISH_FAST },
        { T.HEALING_TINY, T.CALORIES_SMALL, 0, T.PERISH_MED },
    },
    {
        names = { "drumstick", "drumstick_cooked" },
        tag = "drumstick",
        raw_tag = "catfood",
        dries = { "smallmeat_dried", T.DRY_FAST },
        { 0, T.CALORIES_SMALL, -T.SANITY_SMALL, T.PERISH_FAST },
        { T.HEALING_TINY, T.CALORIES_SMALL, 0, T.PERISH_MED },
    },
    {
        names = { "monstermeat", "cookedmonstermeat" },
        tag = "monstermeat",
        monstrous = true,
        dries = { "monstermeat_dried", T.DRY_FAST },
        { -T.HEALING_MED, T.CALORIES_MEDSMALL, -T.SANITY_MED, T.PERISH_FAST },
        { -T.HEALING_SMALL, T.CALORIES_MEDSMALL, -T.SANITY_SMALL, T.PERISH_SLOW },
    },
}

local prefabs = {}

for _, meat in ipairs(MEATS) do
    for index, name in ipairs(meat.names) do
        local raw, figures = index == 1, meat[index]
        local tags = { "meat", meat.tag }
        if raw then
            tags = JoinArrays(tags, { "lureplant_bait", not meat.monstrous and "rawmeat" or nil, meat.raw_tag })
        end
        prefabs[#prefabs + 1] = item(name, {
            bank = meat.names[1],
            anim = raw and "raw" or "cooked",
            tags = tags,
            stack = meat.stack,
            food = {
                type = FOODTYPE.MEAT,
                ismeat = true,
                secondary = meat.monstrous and FOODTYPE.MONSTER or nil,
                health = figures[1],
                hunger = figures[2],
                sanity = figures[3],
            },
            perish = figures[4],
            cooked = raw and meat.names[2],
            dries = raw and meat.dries,
            gold = meat.monstrous and 0 or T.GOLD_VALUES.MEAT,
            bait = true,
        })
    end
end

local function egg(name, hunger, perish, cooked, remains)
    return item(name, {
        bank = "birdegg",
        build = "bird_eggs",
        tags = { "catfood" },
        stack = SMALL,
        food = { type = FOODTYPE.MEAT, hunger = hunger },
        perish = perish,
        cooked = cooked,
        gold = 1,
        bait = true,
        master = function(inst)
            inst.components.perishable.onperishreplacement = remains
        end,
    })
end

return egg("bird_egg", T.CALORIES_TINY, T.PERISH_MED, "bird_egg_cooked", "rottenegg"),
    egg("bird_egg_cooked", T.CALORIES_SMALL, T.PERISH_FAST, nil, "spoiled_food"),
    unpack(prefabs)
