import { ScriptFault } from "../../runtime/vm/errors.ts";
import { inert, simulated } from "../declaration/methods.ts";
import { string } from "../declaration/parameters.ts";
import type { FunctionsBinding } from "../declaration/types.ts";

export const gameGlobals: FunctionsBinding = {
  summary: "What the engine tells scripts about itself: it is a release build for Linux, whatever the computer.",
  constants: {
    PLATFORM: "LINUX_STEAM",
    DIST_PLATFORM: "Steam",
    BRANCH: "release",
    CONFIGURATION: "PRODUCTION",
    APP_VERSION: "0",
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
    TRUE_DEDICATED_SERVER: true,
    USE_SESSION_METADATA: true,
  },
  functions: {
    stringidsorter: simulated(
      "Whether one string sorts before another, byte by byte, whatever the locale.",
      { takes: [string("a"), string("b")], returns: "boolean" },
      (_host, _self, a, b) => a < b,
    ),
    requireeventfile: simulated(
      "Fails: the server code of the Forge and the Gorge is not part of the game's scripts.",
      { takes: [string("path")] },
      (_host, _self, path) => {
        throw new ScriptFault(`${path} is event server code, which the game does not ship`);
      },
    ),
    ...inert("kleiregistermods VisitURL"),
  },
};
