-- Seasonal events. None is on unless the `specialevent` world setting or a mod turns it on.
SPECIAL_EVENTS = {
    NONE = "none",
    CARNIVAL = "crow_carnival",
    HALLOWED_NIGHTS = "hallowed_nights",
    WINTERS_FEAST = "winters_feast",
}
for name, animal in pairs({
    YOTB = "beefalo",
    YOTC = "carrat",
    YOTD = "dragonfly",
    YOTG = "gobbler",
    YOTH = "knight",
    YOTP = "pig",
    YOTR = "bunnyman",
    YOTS = "snake",
    YOTV = "varg",
    YOT_CATCOON = "catcoon",
}) do
    SPECIAL_EVENTS[name] = "year_of_the_" .. animal
end

FESTIVAL_EVENTS = require("util/enum").lower("NONE LAVAARENA QUAGMIRE")

WORLD_SPECIAL_EVENT = SPECIAL_EVENTS.NONE
WORLD_FESTIVAL_EVENT = FESTIVAL_EVENTS.NONE
WORLD_EXTRA_EVENTS = {}

---@param event string One of SPECIAL_EVENTS.
---@return boolean
function IsSpecialEventActive(event)
    return WORLD_SPECIAL_EVENT == event or WORLD_EXTRA_EVENTS[event] == true
end

---@return boolean
function IsAnySpecialEventActive()
    return WORLD_SPECIAL_EVENT ~= SPECIAL_EVENTS.NONE or next(WORLD_EXTRA_EVENTS) ~= nil
end

---@param event string One of FESTIVAL_EVENTS.
---@return boolean
function IsFestivalEventActive(event)
    return WORLD_FESTIVAL_EVENT == event
end

---@param event string One of SPECIAL_EVENTS.
function ApplySpecialEvent(event)
    WORLD_SPECIAL_EVENT = event
end

---@param event string One of SPECIAL_EVENTS.
function ApplyExtraEvent(event)
    WORLD_EXTRA_EVENTS[event] = true
end
