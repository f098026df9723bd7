-- The game's characters, with their own meters and identifying tags. Their special powers are not here.
local MakePlayerCharacter = require("prefabs/player_common")

local TAGS = {
    walter = "pebblemaker pinetreepioneer expertchef",
    wanda = "clockmaker pocketwatchcaster",
    warly = "masterchef professionalchef expertchef",
    wathgrithr = "valkyrie battlesinger",
    waxwell = "shadowmagic dappereffects",
    webber = "spiderwhisperer playermonster monster bearded",
    wendy = "ghostlyfriend elixirbrewer",
    wes = "mime balloonomancer",
    wickerbottom = "insomniac bookbuilder",
    willow = "pyromaniac expertchef",
    wilson = "bearded",
    winona = "handyperson",
    wolfgang = "strongman",
    wonkey = "wonkey monkey",
    woodie = "woodcutter polite werehuman bearded",
    wormwood = "plantkin",
    wortox = "playermonster monster soulstealer",
    wurt = "playermerm merm merm_builder mermguard mermfluent",
    wx78 = "electricdamageimmune soulless",
}

local function character(name)
    local function figure(meter)
        return TUNING[name:upper() .. meter] or TUNING["WILSON" .. meter]
    end
    local function common(inst)
        for tag in TAGS[name]:gmatch("%S+") do
            inst:AddTag(tag)
        end
    end
    return MakePlayerCharacter(name, nil, nil, common, function(inst)
        inst.components.health:SetMaxHealth(figure("_HEALTH"))
        inst.components.hunger:SetMax(figure("_HUNGER"))
        inst.components.sanity:SetMax(figure("_SANITY"))
        if name == "wickerbottom" or name == "waxwell" or name == "wurt" then
            inst:AddComponent("reader"):SetAspiringBookworm(name == "wurt")
        end
        inst.components.locomotor:SetTriggersCreep(name ~= "webber")
        inst.components.builder.science_bonus = name == "wickerbottom" and 1 or 0
    end)
end

local prefabs = {}
for name in orderedPairs(TAGS) do
    table.insert(prefabs, character(name))
end
return unpack(prefabs)
