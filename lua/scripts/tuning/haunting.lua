-- How likely a haunt is to work, what it is worth, and how long its effects last.
return require("tuning/scales")({
    HAUNT_CHANCE = {
        SUPERRARE = 0.001,
        VERYRARE = 0.005,
        RARE = 0.1,
        OCCASIONAL = 0.25,
        HALF = 0.5,
        OFTEN = 0.75,
        ALWAYS = 1,
    },
    HAUNT_COOLDOWN = { TINY = 1, SMALL = 3, MEDIUM = 5, LARGE = 7, HUGE = 10 },
    HAUNT_PANIC_TIME = { SMALL = 3, MEDIUM = 5, LARGE = 7 },
    HAUNT = { TINY = 1, SMALL = 3, MEDIUM = 5, MEDLARGE = 7, LARGE = 10, HUGE = 15, INSTANT_REZ = 9999 },
    LAUNCH_SPEED = { SMALL = 3, MEDIUM = 5, LARGE = 7 },
})
