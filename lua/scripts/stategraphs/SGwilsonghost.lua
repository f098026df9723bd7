-- A dead player, who can only drift about and haunt.
local moving = require("stategraphs/player/moving")

local states = moving.states()
CommonStates.AddSimpleActionState(states, "haunt_pre", "dissipate", 15 * FRAMES, { "doing", "busy" })

return StateGraph("wilsonghost", states, { moving.handler() }, "idle", { ActionHandler(ACTIONS.HAUNT, "haunt_pre") })
