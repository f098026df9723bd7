import type { Host } from "../../bindings/host.ts";
import { folderSource } from "../files/folder-source.ts";
import { InputError } from "../input-error.ts";
import { packagePath } from "../package-path.ts";
import { toBytes } from "../vm/bytes.ts";
import type { Bytes } from "../vm/vm.ts";
import { joinPlayer, leavePlayer, resumePlayers } from "./game/players.ts";
import type { BootPlan, ScriptLibrary } from "./script-library.ts";

const HOST_MODULE = "built-in";

/** Vivarium's own scripts, in lua/scripts. Players join and leave by the same calls as on the game's. */
export const builtInLibrary: ScriptLibrary = {
  kind: "built-in",
  defaultVm: "fengari",
  get mounts() {
    return [{ at: "scripts", source: folderSource(packagePath("lua", "scripts")) }];
  },
  boot,
  addPlayer: joinPlayer,
  removePlayer: leavePlayer,
  save: (host) => ({ world: host.callHost(HOST_MODULE, "save")[0] as Bytes }),
};

function boot(host: Host, { location, settings, mods, saved }: BootPlan): void {
  host.callHost(HOST_MODULE, "load_library");
  if (saved && !host.callHost(HOST_MODULE, "read_save", saved.world ?? "")[0]) {
    throw new InputError("The world in this save is damaged, or was written by another version of Vivarium.");
  }
  host.vm.resetDeadline();
  const enabled = mods.map(({ name, config }) => ({ name: toBytes(name), config }));
  host.callHost(HOST_MODULE, "start", location, settings, enabled);
  resumePlayers(host, HOST_MODULE);
}
