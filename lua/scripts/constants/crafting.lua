local enum = require("util/enum")

BUILDMODE = enum.count("NONE LAND WATER")
TECH_INGREDIENT = { SCULPTING = "sculpting_material" }
CHARACTER_INGREDIENT_SEG = 5
CHARACTER_INGREDIENT = {
    HEALTH = "decrease_health",
    SANITY = "decrease_sanity",
    OLDAGE = "decrease_oldage",
    MAX_HEALTH = "half_health",
    MAX_SANITY = "half_sanity",
}

-- The levels of each branch that have a name, such as TECH.MAGIC_TWO.
local NAMED_LEVELS = {
    ["1"] = "BOOKCRAFT CARNIVAL_PRIZESHOP FOODPROCESSING MADSCIENCE ORPHANAGE ROBOTMODULECRAFT SPIDERCRAFT "
        .. "WINTERSFEASTCOOKING",
    ["2"] = "CARTOGRAPHY MASHTURFCRAFTING RABBITKINGSHOP WAGPUNK_WORKSTATION",
    ["3"] = "BEEFOFFERING CARRATOFFERING CATCOONOFFERING DRAGONOFFERING KNIGHTOFFERING PIGOFFERING RABBITOFFERING "
        .. "WARGOFFERING WORMOFFERING",
    ["12"] = "FISHING LUNARFORGING SCULPTING SEAFARING SHADOWFORGING TURFCRAFTING",
    ["13"] = "CARNIVAL_HOSTSHOP CELESTIAL PERDOFFERING SHELLWEAVER",
    ["23"] = "CARPENTRY MAGIC",
    ["123"] = "SCIENCE",
    ["234"] = "ANCIENT",
    ["1357"] = "HERMITCRABSHOP",
}
local NUMERALS = ("ONE TWO THREE FOUR FIVE SIX SEVEN"):split(" ")
local UNREACHABLE = 10

TECH = enum.map("HALLOWED_NIGHTS WINTERS_FEAST YOTB YOTC YOTD YOTG YOTH YOTP YOTR YOTS YOTV YOT_CATCOON", function()
    return { SCIENCE = UNREACHABLE }
end)
TECH.NONE = require("techtree").Create()
TECH.LOST = { SCIENCE = UNREACHABLE, MAGIC = UNREACHABLE, ANCIENT = UNREACHABLE }
TECH.MOON_ALTAR_TWO = { CELESTIAL = 3 }
TECH.SHADOW_TWO = { SHADOW = 3 }

for levels, branches in pairs(NAMED_LEVELS) do
    for digit in levels:gmatch("%d") do
        for branch in branches:gmatch("%S+") do
            TECH[branch .. "_" .. NUMERALS[tonumber(digit)]] = { [branch] = tonumber(digit) }
        end
    end
end

RECIPETABS = enum.map("TOOLS LIGHT SURVIVAL FARM SCIENCE WAR TOWN SEAFARING REFINE MAGIC DRESS", function(name, place)
    return { str = name, sort = place }
end)
for name in ("ANCIENT CARTOGRAPHY CELESTIAL FISHING FOODPROCESSING MOON_ALTAR ORPHANAGE SCULPTING"):gmatch("%S+") do
    RECIPETABS[name] = { str = name, sort = 100, crafting_station = true }
end
CUSTOM_RECIPETABS = {}
