import { statSync } from "node:fs";
import type { LuaInput } from "../../vm/vm.ts";
import type { Session } from "./session.ts";
import type { SpecHost } from "./spec-host.ts";

/** A world on the game's scripts and its copy take half a gigabyte. */
const HOSTS_KEPT = { game: 3, builtIn: 6 };

interface Booted {
  readonly specs: SpecHost;
  readonly restore: () => void;
  /** How each file that the boot read or looked for then stood on disk. */
  readonly stamps: ReadonlyMap<string, string>;
  generation: number;
}

/** The least recently used first. */
const booted = new Map<string, Booted>();

/**
 * A VM in which no spec has run: one booted earlier under the same key and put back.
 * Gives nothing if it could not be prepared, which has been reported.
 */
export function freshHost(session: Session, key: string, plan: LuaInput, boot: () => SpecHost): SpecHost | undefined {
  const { generation, settings } = session.job;
  let entry = booted.get(key);
  booted.delete(key);
  if (entry && isCurrent(entry, generation)) {
    entry.restore();
    for (const path of entry.stamps.keys()) session.inputs.add(path);
  } else {
    const kept = settings.world.game === undefined ? HOSTS_KEPT.builtIn : HOSTS_KEPT.game;
    for (const oldest of booted.keys()) if (booted.size >= kept) booted.delete(oldest);
    const inputs = new Set<string>();
    const specs = bootNoting(inputs, session, plan, boot);
    if (!specs) return undefined;
    specs.settle();
    const stamps = new Map([...inputs].map((path) => [path, stampOf(path)]));
    entry = { specs, restore: specs.host.snapshot(), stamps, generation };
  }
  booted.set(key, entry);
  session.host = entry.specs.host;
  return entry.specs;
}

function bootNoting(inputs: Set<string>, session: Session, plan: LuaInput, boot: () => SpecHost): SpecHost | undefined {
  const earlier = session.inputs;
  session.inputs = inputs;
  session.host = undefined;
  session.post({ type: "booting" });
  try {
    const specs = boot();
    session.host = specs.host;
    session.post({ type: "alive" });
    return specs.prepare(plan) ? specs : undefined;
  } finally {
    session.inputs = new Set([...earlier, ...inputs]);
  }
}

function isCurrent(entry: Booted, generation: number): boolean {
  if (entry.generation === generation) return true;
  entry.generation = generation;
  entry.specs.host.files.refresh();
  return [...entry.stamps].every(([path, stamp]) => stampOf(path) === stamp);
}

function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}` : "absent";
  } catch {
    return "unreadable";
  }
}
