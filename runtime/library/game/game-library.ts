import type { Host } from "../../../bindings/host.ts";
import { SESSION_FOLDER } from "../../../bindings/services/net-sessions.ts";
import { findGame } from "../../files/find-game.ts";
import type { LibrarySave, ScriptLibrary } from "../script-library.ts";
import { bootGame } from "./boot.ts";
import { joinPlayer, leavePlayer } from "./players.ts";

/** The user's own copy of the game's scripts: a folder, `scripts.zip`, an install, or `auto` to search for one. */
export function gameLibrary(pathOrAuto: string): ScriptLibrary {
  return {
    kind: "game",
    defaultVm: "lua51",
    mounts: findGame(pathOrAuto).mounts,
    boot: bootGame,
    addPlayer: joinPlayer,
    removePlayer: leavePlayer,
    save: saveGame,
  };
}

function saveGame(host: Host): LibrarySave {
  host.callHost("game/world", "save");
  return Object.fromEntries([...host.engine.storage].filter(([name]) => name.startsWith(SESSION_FOLDER)));
}
