-- World generation never runs here. These let a mod's modworldgenmain.lua describe its rooms and layouts all the same.
local enum = require("util/enum")

NODE_TYPE = enum.count("Default Blank Background Random Blocker Room BackgroundRoom SeparatedRoom")
NODE_INTERNAL_CONNECTION_TYPE = enum.count("EdgeCentroid EdgeSite EdgeEdgeDirect EdgeEdgeLeft EdgeEdgeRight EdgeData")
LAYOUT = enum.count("STATIC CIRCLE_EDGE CIRCLE_RANDOM GRID RECTANGLE_EDGE CIRCLE_FILLED")
LAYOUT_POSITION = enum.count("RANDOM CENTER")
PLACE_MASK = enum.count(
    "NORMAL IGNORE_IMPASSABLE IGNORE_BARREN IGNORE_IMPASSABLE_BARREN IGNORE_RESERVED IGNORE_IMPASSABLE_RESERVED "
        .. "IGNORE_BARREN_RESERVED IGNORE_IMPASSABLE_BARREN_RESERVED"
)
SIZE_VARIATION = 3

-- Any name of a lock or a key stands for itself.
local self_naming = {
    __index = function(_, name)
        return name
    end,
}
LOCKS, KEYS = setmetatable({}, self_naming), setmetatable({}, self_naming)
LOCKS_ARRAY, KEYS_ARRAY, LOCKS_KEYS = {}, {}, {}
terrain = { rooms = {}, filter = {} }

local function get_layout(_, properties)
    return properties or {}
end

for name, module in pairs({
    layouts = { Layouts = {} },
    static_layout = { Get = get_layout },
    terrain = terrain,
    lockandkey = {},
}) do
    package.preload["map/" .. name] = function()
        return module
    end
end
