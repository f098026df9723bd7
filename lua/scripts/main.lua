-- Loads the built-in library, in the order in which its parts depend on each other. The host then calls `Start`.
local MODULES = {
    "class",
    "stringutil",
    "util",
    "mathutil",
    "vector3",
    "vecutil",
    "constants",
    "tuning",
    "strings",
    "mainfunctions",
    "scheduler",
    "events",
    "prefabs",
    "util/sourcemodifierlist",
    "entityscript",
    "stategraph",
    "behaviourtree",
    "brain",
    "update",
    "actions",
    "componentactions",
    "simutil",
    "componentutil",
    "standardcomponents",
    "worldsettingsutil",
    "tilegroups",
    "components/map",
    "networking",
    "usercommands",
    "gamemodes",
    "frontend",
    "json",
    "debugtools",
    "consolecommands",
    "prefabutil",
    "components/lootdropper",
    "mods",
    "recipe",
    "recipes",
    "recipes_filter",
    "worldloader",
}

package.path = "scripts/?.lua"
package.assetpath = { { path = "" } }
require("util/modules").install()

TheWorld = nil
ThePlayer = nil
AllPlayers = {}
POPULATING = false

for _, name in ipairs(MODULES) do
    require(name)
end

-- These two come last, so that the library does not pay for their checks while it loads.
require("strict")
global("TheWorld", "ThePlayer", "TheGlobalInstance")
-- Many prefab files pass this to Prefab without defining it, and the game lets them.
global("prefabs")
require("util/guards")
