-- The lengths of the day and its parts, in seconds, for TUNING and for the groups that derive figures from them.
local SEGMENT = 30
local DAY, DUSK, NIGHT = 10, 4, 2

return {
    SEG_TIME = SEGMENT,
    TOTAL_DAY_TIME = (DAY + DUSK + NIGHT) * SEGMENT,
    DAY_SEGS_DEFAULT = DAY,
    DUSK_SEGS_DEFAULT = DUSK,
    NIGHT_SEGS_DEFAULT = NIGHT,
    DAY_TIME_DEFAULT = DAY * SEGMENT,
    DUSK_TIME_DEFAULT = DUSK * SEGMENT,
    NIGHT_TIME_DEFAULT = NIGHT * SEGMENT,
}
