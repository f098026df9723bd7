-- Each character's health, hunger and sanity. Wilson's are in player.lua.
local METERS = {
    WALTER = { 130, 110, 200 },
    WANDA = { nil, 175, 200 },
    WARLY = { 150, 250, 200 },
    WATHGRITHR = { 200, 120, 120 },
    WAXWELL = { 75, 150, 200 },
    WEBBER = { 175, 175, 100 },
    WENDY = { 150, 150, 200 },
    WES = { 75, 75, 75 },
    WICKERBOTTOM = { 125, 150, 250 },
    WILLOW = { 150, 150, 120 },
    WINONA = { 150, 150, 200 },
    WOLFGANG = { 200, 200, 200 },
    WONKEY = { 125, 175, 100 },
    WOODIE = { 150, 150, 200 },
    WORMWOOD = { 150, 150, 200 },
    WORTOX = { 200, 175, 150 },
    WURT = { 150, 200, 150 },
    WX78 = { 100, 100, 100 },
}

local tuning = {}
for name, meters in pairs(METERS) do
    tuning[name .. "_HEALTH"], tuning[name .. "_HUNGER"], tuning[name .. "_SANITY"] = meters[1], meters[2], meters[3]
end
return tuning
