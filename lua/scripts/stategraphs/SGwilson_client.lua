-- What a client predicts with. No entity here runs it: it has SGwilson's shape, so that mods can hook it.
local moving = require("stategraphs/player/moving")

local states = moving.states(require("stategraphs/player/deeds")())
return StateGraph("wilson_client", states, { moving.handler() }, "idle", require("stategraphs/player/handlers")())
