-- Drawing and input. Nothing is drawn or pressed here, but prefabs and mods name these as they load.
local enum = require("util/enum")

ANIM_ORIENTATION = enum.count("BillBoard OnGround OnGroundFixed")
ANIM_ORIENTATION.Default = ANIM_ORIENTATION.BillBoard
ANIM_SORT_ORDER = enum.count("OCEAN_UNDERWATER OCEAN_WAVES OCEAN_BOAT OCEAN_BOAT_BUMPERS OCEAN_SKYSHADOWS")
ANIM_SORT_ORDER_BELOW_GROUND = enum.count("UNDERWATER BOAT_TRAIL BOAT_LIP UNUSED")
BLENDMODE = enum.count("Disabled AlphaBlended Additive Premultiplied InverseAlpha AlphaAdditive VFXTest")
CAMERASHAKE = enum.count("FULL SIDE VERTICAL")
FINALOFFSET_MIN, FINALOFFSET_MAX = -7, 7
RESOLUTION_X, RESOLUTION_Y = 1280, 720

enum.publish("FACING_", enum.count("RIGHT UP LEFT DOWN UPRIGHT UPLEFT DOWNRIGHT DOWNLEFT NONE"))
enum.publish(
    "LAYER_",
    enum.count("BACKDROP BELOW_OCEAN BELOW_GROUND GROUND BACKGROUND WORLD_BACKGROUND WORLD WORLD_DEBUG FRONTEND")
)
LAYER_WIP_BELOW_OCEAN = 2
enum.publish("ANCHOR_", { MIDDLE = 0, LEFT = 1, RIGHT = 2, TOP = 1, BOTTOM = 2 })
enum.publish("SCALEMODE_", enum.count("NONE FILLSCREEN PROPORTIONAL FIXEDPROPORTIONAL FIXEDSCREEN_NONDYNAMIC"))

---@return number[] colour Opaque, with channels from 0 to 1.
function RGB(r, g, b)
    return { r / 255, g / 255, b / 255, 1 }
end

WHITE = RGB(255, 255, 255)
GOLD = RGB(202, 174, 118)
BLACK = { 0.1, 0.1, 0.1, 1 }
GREY = { 0.57, 0.57, 0.57, 1 }
RED = { 0.7, 0.1, 0.1, 1 }

TALKINGFONT = "talkingfont"
BODYTEXTFONT = "stint-ucr"
NUMBERFONT = "stint-ucr"
UIFONT = "bp50"

enum.publish("MOUSEBUTTON_", enum.count("LEFT RIGHT MIDDLE SCROLLUP SCROLLDOWN", 1000))
enum.publish(
    "CONTROL_",
    enum.count(
        "PRIMARY SECONDARY ATTACK INSPECT ACTION MOVE_UP MOVE_DOWN MOVE_LEFT MOVE_RIGHT ZOOM_IN ZOOM_OUT "
            .. "ROTATE_LEFT ROTATE_RIGHT PAUSE MAP"
    )
)

for first, keys in pairs({
    [8] = "BACKSPACE TAB",
    [13] = "ENTER",
    [27] = "ESCAPE",
    [32] = "SPACE",
    [45] = "MINUS PERIOD SLASH 0 1 2 3 4 5 6 7 8 9",
    [59] = "SEMICOLON",
    [61] = "EQUALS",
    [91] = "LEFTBRACKET BACKSLASH RIGHTBRACKET",
    [96] = "TILDE A B C D E F G H I J K L M N O P Q R S T U V W X Y Z",
    [127] = "DELETE",
    [273] = "UP DOWN RIGHT LEFT INSERT HOME END PAGEUP PAGEDOWN F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12",
    [303] = "RSHIFT LSHIFT RCTRL LCTRL RALT LALT",
    [400] = "ALT CTRL SHIFT",
}) do
    enum.publish("KEY_", enum.count(keys, first))
end
