import type { Host } from "../../../bindings/host.ts";
import { toBytes } from "../../vm/bytes.ts";
import type { BootPlan } from "../script-library.ts";
import { resumePlayers } from "./players.ts";

/** Does what the game's engine does to start a world: runs `main.lua`, then calls `Start` to load a save. */
export function bootGame(host: Host, plan: BootPlan): void {
  const mods = plan.mods.map(({ name, config }) => ({ name: toBytes(name), config }));
  for (const [name, contents] of Object.entries(plan.saved ?? {})) host.engine.storage.set(name, contents);

  host.callHost("game/caught-errors", "install");
  host.callHost("game/mods", "enable", mods);
  host.callHost("game/startup", "run_main");
  host.callHost("game/mods", "verify", mods);
  host.vm.resetDeadline();

  host.callHost("game/world", "prepare", plan.location, plan.settings);
  host.callHost("game/startup", "start");
  resumePlayers(host);
}
