-- The event handlers and states that most creatures share. Each file under common/ adds one theme to both tables.
require("stategraph")

CommonStates = {}
CommonHandlers = {}

require("stategraphs/common/simple")
require("stategraphs/common/movement")
require("stategraphs/common/sleep")
require("stategraphs/common/combat")
require("stategraphs/common/afflictions")
require("stategraphs/common/mishaps")
