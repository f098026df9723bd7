import { statSync } from "node:fs";
import { DEFAULT_SEED } from "../../plain-host.ts";
import type { LuaData } from "../../vm/vm.ts";
import type { Session } from "./session.ts";
import type { SpecHost } from "./spec-host.ts";
import { bootSpecWorld } from "./spec-world.ts";
import { worldOptionsFor } from "./world-choice.ts";

/** A world on the game's scripts and its copy take half a gigabyte. */
const WORLDS_KEPT = { game: 2, builtIn: 6 };

interface Booted {
  readonly specs: SpecHost;
  readonly restore: () => void;
  /** How each file that the boot read or looked for then stood on disk. */
  readonly stamps: ReadonlyMap<string, string>;
  generation: number;
}

/** By their options, the least recently used first. */
const booted = new Map<string, Booted>();

/** A world in which no spec has run: one booted earlier and put back, if its VM can do that. */
export function freshWorld(session: Session, choice: LuaData): SpecHost {
  const { job } = session;
  const options = worldOptionsFor(job, choice);
  const key = JSON.stringify([options, job.settings.coverage]);
  session.seed = options.seed ?? DEFAULT_SEED;
  session.worldKey = key;

  let world = booted.get(key);
  booted.delete(key);
  if (world && isCurrent(world, job.generation)) {
    world.restore();
    for (const path of world.stamps.keys()) session.inputs.add(path);
  } else {
    const kept = options.game === undefined ? WORLDS_KEPT.builtIn : WORLDS_KEPT.game;
    for (const oldest of booted.keys()) if (booted.size >= kept) booted.delete(oldest);
    session.post({ type: "booting" });
    const { specs, host, inputs } = bootSpecWorld(session, options);
    if (!host.vm.snapshot) return specs;
    const stamps = new Map(inputs.map((path) => [path, stampOf(path)]));
    world = { specs, restore: host.snapshot(), stamps, generation: job.generation };
  }
  booted.set(key, world);
  session.host = world.specs.host;
  return world.specs;
}

function isCurrent(world: Booted, generation: number): boolean {
  if (world.generation === generation) return true;
  world.generation = generation;
  world.specs.host.files.refresh();
  return [...world.stamps].every(([path, stamp]) => stampOf(path) === stamp);
}

function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}` : "absent";
  } catch {
    return "unreadable";
  }
}
