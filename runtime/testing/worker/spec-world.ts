import { join } from "node:path";
import { modRoot } from "../../files/virtual-path.ts";
import { WorldHost, type WorldHostOptions } from "../../world.ts";
import { observeInputs, observeLines } from "./observe.ts";
import type { Session } from "./session.ts";
import { simFunctions } from "./sim-functions.ts";
import { SpecHost, sessionOutput } from "./spec-host.ts";

/** Boots a world with the spec library in it, which goes in first so as to see Lua as no script has changed it. */
export function bootSpecWorld(session: Session, options: WorldHostOptions): SpecHost {
  const folders = (options.mods ?? []).map(({ name, path }) => ({ at: modRoot(name), path }));
  for (const { path } of folders) session.inputs.add(join(path, "modinfo.lua"));
  let specs!: SpecHost;

  function beforeBoot(world: WorldHost): void {
    observeInputs(world, folders);
    if (session.job.settings.coverage) observeLines(world, folders);
    specs = new SpecHost(world, simFunctions(world, folders));
    specs.call("sim.pristine", "remember", world.modules);
  }

  new WorldHost({ ...options, ...sessionOutput, beforeBoot });
  return specs;
}
