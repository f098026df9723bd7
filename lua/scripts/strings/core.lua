-- The branches of STRINGS that mods write into without creating them first.
local SPEAKERS = "GENERIC WALTER WANDA WARLY WATHGRITHR WAXWELL WEBBER WENDY WICKERBOTTOM WILLOW WINONA WOLFGANG "
    .. "WOODIE WORMWOOD WORTOX WURT WX78"

local characters = {}
for speaker in SPEAKERS:gmatch("%S+") do
    characters[speaker] = { DESCRIBE = {}, ACTIONFAIL = {}, ANNOUNCE_EAT = {}, BATTLECRY = {}, COMBAT_QUIT = {} }
end
characters.GENERIC.DESCRIBE_GENERIC = "I am not sure what that is."
characters.GENERIC.DESCRIBE_TOODARK = "There is not enough light to tell."
characters.GENERIC.ACTIONFAIL_GENERIC = "That did not work."

return {
    ACTIONS = {},
    NAMES = {},
    RECIPE_DESC = {},
    TABS = {},
    SKIN_NAMES = {},
    SKIN_DESCRIPTIONS = {},
    SKIN_QUOTES = {},
    CHARACTERS = characters,
    CHARACTER_NAMES = {},
    CHARACTER_TITLES = {},
    CHARACTER_DESCRIPTIONS = {},
    CHARACTER_QUOTES = {},
    CHARACTER_ABOUTME = {},
    CHARACTER_BIOS = {},
    CHARACTER_SURVIVABILITY = {},
    SCRAPBOOK = { SPECIALINFO = {} },
    SKILLTREE = { PANELS = {} },
    WET_PREFIX = { GENERIC = "Wet" },
    UI = {
        CRAFTING = {},
        CRAFTING_FILTERS = {},
        CRAFTING_STATION_FILTERS = {},
        COOKBOOK = {},
        HUD = {},
        CUSTOMIZATIONSCREEN = {},
        SANDBOXMENU = {},
    },
}
