require("bufferedaction")

-- Each file under actions/ returns `{ [id] = definition }`: the options of `Action`, with its functions.
local THEMES = {
    "carrying",
    "creatures",
    "fire",
    "livestock",
    "making",
    "using",
    "working",
}

local FLAGS = { "instant", "ghost_valid", "ghost_exclusive", "mount_valid", "encumbered_valid", "floating_valid" }
local POSITIONAL_OPTIONS =
    { "instant", "rmb", "distance", "ghost_valid", "ghost_exclusive", "canforce", "rangecheckfn" }

local function always_fails()
    return false
end

local function options_from_arguments(priority, ...)
    local options = { priority = priority }
    for position, name in ipairs(POSITIONAL_OPTIONS) do
        options[name] = (select(position, ...))
    end
    return options
end

---A verb. Its `fn` receives a BufferedAction and returns whether it worked, and if not, perhaps why.
---@class Action
---@field id string
---@field fn fun(act: BufferedAction): boolean?, string?
---@field priority number
---@field distance number? How near the doer must come.
---@field instant boolean Done on the spot, with no walk and no state.
---@overload fun(options?: table): Action
Action = Class(function(self, options, ...)
    if type(options) ~= "table" then
        options = options_from_arguments(options, ...)
    end
    for name, value in pairs(options) do
        self[name] = value
    end
    for _, flag in ipairs(FLAGS) do
        self[flag] = self[flag] or false
    end
    self.priority = self.priority or 0
    self.paused_valid = self.paused_valid or false
    self.ghost_valid = self.ghost_valid or self.ghost_exclusive
    self.fn = always_fails
end)

---@type table<string, Action>
ACTIONS = {}
ACTION_IDS = {}
ACTIONS_BY_ACTION_CODE = {}
ACTION_MOD_IDS = {}
MOD_ACTIONS_BY_ACTION_CODE = {}

for _, theme in ipairs(THEMES) do
    for id, definition in pairs(require("actions/" .. theme)) do
        local action = Action(definition)
        action.id, action.fn, action.str = id, definition.fn, STRINGS.ACTIONS[id] or "ACTION"
        ACTIONS[id] = action
        table.insert(ACTION_IDS, id)
    end
end

table.sort(ACTION_IDS)
for code, id in ipairs(ACTION_IDS) do
    ACTIONS[id].code = code
    ACTIONS_BY_ACTION_CODE[code] = ACTIONS[id]
end
