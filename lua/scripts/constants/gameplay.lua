local enum = require("util/enum")

SEASONS = enum.lower("AUTUMN WINTER SPRING SUMMER CAVES")
SNOW_THRESH = 0.015
STORM_TYPES = enum.count("NONE SANDSTORM MOONSTORM")
FALLINGREASON = enum.lower("OCEAN VOID")

FOODTYPE = enum.same(
    "BERRY BURNT CORPSE ELEMENTAL GEARS GENERIC GOODIES HORRIBLE INSECT LUNAR_SHARDS MEAT MIASMA MONSTER NITRE RAW "
        .. "ROUGHAGE SEEDS VEGGIE WOOD"
)

FOODGROUP = {}
for name, types in pairs({
    BEARGER = "MEAT VEGGIE BERRY GENERIC",
    BERRIES_AND_SEEDS = "SEEDS BERRY",
    MOOSE = "MEAT VEGGIE SEEDS",
    OMNI = "MEAT VEGGIE INSECT SEEDS GENERIC GOODIES",
    VEGETARIAN = "VEGGIE SEEDS GENERIC GOODIES",
}) do
    FOODGROUP[name] = { name = name, types = types:split(" ") }
end

FUELTYPE = enum.same("BURNABLE CAVE CHEMICAL LIGHTER MAGIC NIGHTMARE ONEMANBAND PIGTORCH USAGE WORMLIGHT")
MATERIALS = enum.lower(
    "CARROT DREADSTONE FOSSIL GEARS GEM HAY ICE KELP MOONROCK MOON_ALTAR NIGHTMARE SALT SCULPTURE SHELL STONE "
        .. "THULECITE VITAE WOOD"
)
UPGRADETYPES = enum.lower("CHEST DEFAULT GRAVESTONE MAST SPEAR_LIGHTNING SPIDER WATERPLANT")
LOCKTYPE = enum.lower("DOOR MAXWELL")
OCCUPANTTYPE = enum.lower("BIRD")
TOOLACTIONS = enum.set("CHOP DIG HAMMER MINE NET PLAY SCYTHE UNSADDLE")
TENDENCY = enum.same("DEFAULT ORNERY PUDGY RIDER")
ORDERS = enum.count("NONE HOLD WARN ATTACK")
NUM_TRINKETS = 46

EQUIPSLOTS = enum.lower("BEARD BODY HANDS HEAD")
MAXITEMSLOTS = 15

DEPLOYMODE = enum.count("NONE DEFAULT ANYWHERE TURF PLANT WALL WATER CUSTOM")
DEPLOYMODE.MAST = DEPLOYMODE.CUSTOM
DEPLOYSPACING = enum.count("DEFAULT MEDIUM LESS NONE PLACER_DEFAULT LARGE ONEPOINTFIVE")
DEPLOYSPACING_RADIUS = { [0] = 2, 1, 0.75, 0, 3.2, 4, 1.5 }

RATE_SCALE = enum.count("NEUTRAL INCREASE_HIGH INCREASE_MED INCREASE_LOW DECREASE_HIGH DECREASE_MED DECREASE_LOW")
SANITY_MODE_INSANITY = 0
SANITY_MODE_LUNACY = 1
PLAYERSTUNLOCK = enum.count("OFTEN SOMETIMES RARELY NEVER", 1)
CHATPRIORITIES = enum.count("NOCHAT LOW HIGH MAX")
COMMAND_PERMISSION = enum.same("ADMIN MODERATOR USER")
USERFLAGS = { IS_GHOST = 1, IS_AFK = 2, CHARACTER_STATE_1 = 4, CHARACTER_STATE_2 = 8, IS_LOADING = 16 }
CONSTRUCTION_PLANS = {}
SHARDID = { INVALID = "0", MASTER = "1" }

NAUGHTY_VALUE = {}
for value, victims in pairs({
    [1] = "butterfly crow lightflier mole moonbutterfly rabbit",
    [2] = "canary penguin robin robin_winter tallbird teenbird",
    [3] = "bunnyman pigman",
    [4] = "beefalo deer dustmoth",
    [5] = "catcoon",
    [6] = "babybeefalo smallbird",
    [20] = "friendlyfruitfly",
    [50] = "glommer",
}) do
    for victim in victims:gmatch("%S+") do
        NAUGHTY_VALUE[victim] = value
    end
end

DST_CHARACTERLIST = (
    "wilson willow wolfgang wendy wx78 wickerbottom woodie wes waxwell wathgrithr webber winona warly wortox "
    .. "wormwood wurt walter wanda wonkey"
):split(" ")
MODCHARACTERLIST = {}
MODCHARACTEREXCEPTIONS_DST = {}
MODCHARACTERMODES = {}
CHARACTER_GENDERS = {
    FEMALE = ("willow wendy wickerbottom wathgrithr winona wurt wanda"):split(" "),
    MALE = ("wilson woodie waxwell wolfgang wes webber warly wortox wormwood walter"):split(" "),
    ROBOT = { "wx78" },
    NEUTRAL = {},
    PLURAL = {},
}

LEVELCATEGORY = enum.same("COMBINED LEVEL SETTINGS WORLDGEN")
LEVELTYPE = enum.same("ADVENTURE CAVE CUSTOM CUSTOMPRESET LAVAARENA QUAGMIRE SURVIVAL TEST UNKNOWN")

EQUIPMENTSETNAMES = enum.lower("DREADSTONE LUNARPLANT VOIDCLOTH YOTH_KNIGHT YOTH_PRINCESS")
CHEATS_ENABLED = false
