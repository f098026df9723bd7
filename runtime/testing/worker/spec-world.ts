import { join } from "node:path";
import { modRoot } from "../../files/virtual-path.ts";
import type { LuaRef } from "../../vm/vm.ts";
import { WorldHost, type WorldHostOptions } from "../../world.ts";
import { observeInputs, observeLines } from "./observe.ts";
import type { Session } from "./session.ts";
import { simFunctions } from "./sim-functions.ts";
import { SpecHost, sessionOutput } from "./spec-host.ts";

export interface SpecWorld {
  readonly host: WorldHost;
  readonly specs: SpecHost;
  /** The files that booting read or looked for. */
  readonly inputs: readonly string[];
}

/** Boots a world with the spec library in it, which goes in first so as to see Lua as no script has changed it. */
export function bootSpecWorld(session: Session, options: WorldHostOptions): SpecWorld {
  const mods = options.mods ?? [];
  const folders = mods.map(({ name, path }) => ({ at: modRoot(name), path }));
  const earlier = session.inputs;
  const inputs = new Set(mods.map(({ path }) => join(path, "modinfo.lua")));
  session.inputs = inputs;
  session.host = undefined;

  function beforeBoot(world: WorldHost): void {
    observeInputs(world, folders);
    if (session.job.settings.coverage) observeLines(world, folders);
    specs = new SpecHost(world, simFunctions(world, folders));
    world.vm.call(world.vm.get(specs.require("sim.pristine"), "remember") as LuaRef, world.modules);
  }

  let specs!: SpecHost;
  try {
    const host = new WorldHost({ ...options, ...sessionOutput, beforeBoot });
    host.guard(() => specs.require("sim.prepare"));
    session.host = host;
    return { host, specs, inputs: [...inputs] };
  } finally {
    session.inputs = new Set([...earlier, ...inputs]);
  }
}
