import { inert, missing, simulated } from "../declaration/methods.ts";
import { string } from "../declaration/parameters.ts";
import type { FunctionsBinding } from "../declaration/types.ts";

export const gameGlobals: FunctionsBinding = {
  summary: "What the engine tells scripts about itself: it is a release build for Linux, whatever the computer.",
  constants: {
    PLATFORM: "LINUX_STEAM",
    DIST_PLATFORM: "Steam",
    BRANCH: "release",
    CONFIGURATION: "PRODUCTION",
    // The scripts do not say which build they are. Mods ask in order to tell whether an update has come.
    APP_VERSION: "999999",
    APP_BUILD_DATE: "0",
    APP_BUILD_TIME: "0",
    APP_ARCHITECTURE: "x64",
    APP_OS_ARCHITECTURE: "x64",
    APP_REGION: "NONE",
    CWD: "data",
    MODS_ROOT: "../mods/",
    MODS_ENABLED: true,
    CONSOLE_ENABLED: true,
    RUN_GLOBAL_INIT: true,
    IS_STEAM_DECK: false,
    PRINT_TEXTURE_INFO: false,
    TRUE_DEDICATED_SERVER: true,
    USE_SESSION_METADATA: true,
  },
  functions: {
    stringidsorter: simulated(
      "Whether one string sorts before another, byte by byte, whatever the locale.",
      { takes: [string("a"), string("b")], returns: "boolean" },
      (_host, _self, a, b) => a < b,
    ),
    createTable: simulated("An empty table. The sizes to reserve are ignored.", { returns: "table" }, () => []),
    requireeventfile: simulated(
      "The server code of the Forge and the Gorge, which is not shipped: a module whose functions all do nothing.",
      { takes: [string("path")], returns: "table" },
      (host) => host.giving(host.callHost("game/event-server", "absent_module")[0]),
    ),
    ...inert("kleiregistermods VisitURL"),
    ...missing("string_search_subwords"),
  },
};
