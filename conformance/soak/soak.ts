/** Every documented creature in one world of the built-in library, watched for errors, leaks and faults of saving. */
import { readFileSync } from "node:fs";
import { packagePath } from "../../runtime/package-path.ts";
import { decodeSave, encodeSave } from "../../runtime/saves/save-file.ts";
import type { VmName } from "../../runtime/vm/vm.ts";
import type { WorldHost } from "../../runtime/world.ts";
import { quietWorld } from "../measure.ts";

/** Figures by name. */
export type Tally = Readonly<Record<string, number>>;

/** Short seasons, so that ten days reach winter. */
const SETTINGS = { autumn: "veryshortseason" };
/** How long a loaded copy runs, to meet the errors that follow a load. */
const SECONDS_AFTER_LOAD = 5;
/** Longer than any effect outlives what made it. */
const SECONDS_TO_SETTLE = 120;
/** A kind that grows at each of this many counts in a row, up to the last, is taken to be unbounded. */
const RISES = 6;
const TOLERANCE = 0.01;

function run(world: WorldHost, file: string, call = ""): Tally {
  const source = readFileSync(packagePath("conformance", "soak", `${file}.lua`), "utf8");
  return world.evaluate(`return (function() ${source} end)()${call}`, `${file}.lua`)[0] as Tally;
}

export class Soak {
  readonly world: WorldHost;
  /** One for each round. */
  readonly counts: Tally[] = [];
  /** How many facts have been compared across a save and load. */
  factsCompared = 0;
  private readonly whenEmpty: Tally;

  constructor(private readonly options: { seed: number; vm: VmName }) {
    this.world = quietWorld({ ...options, settings: SETTINGS });
    this.world.advance(1);
    this.whenEmpty = this.count();
    this.world.addPlayer();
  }

  /** Restocks the world and lives through a round. Returns what a save and load, `saveAt` seconds in, failed to keep. */
  round(seconds: number, saveAt: number): string[] {
    this.stock();
    this.world.advance(saveAt);
    const faults = this.faultsOfSaving();
    this.world.advance(seconds - saveAt);
    run(this.world, "scene", ".sweep()");
    this.counts.push(this.count());
    return faults;
  }

  stock(): void {
    run(this.world, "scene", ".stock()");
  }

  /** Empties the world, and returns what is there that an empty world should not have. */
  leftovers(): string[] {
    for (const guid of this.world.evaluate("return AllPlayers[1].GUID")) this.world.removePlayer(guid as number);
    // Twice, since homes let out their children and holders drop their items as they go.
    for (let pass = 0; pass < 2; pass++) {
      run(this.world, "scene", ".empty()");
      this.world.advance(SECONDS_TO_SETTLE / 2);
    }
    return Object.entries(this.count())
      .filter(([kind, count]) => count > (this.whenEmpty[kind] ?? 0))
      .map(([kind, count]) => `left over: ${kind} (${count})`);
  }

  private count(): Tally {
    return run(this.world, "census", "()");
  }

  private faultsOfSaving(): string[] {
    const before = run(this.world, "portrait", "()");
    const copy = quietWorld({ ...this.options, saved: decodeSave(encodeSave(this.world.save()), "the soak's save") });
    try {
      const after = run(copy, "portrait", "()");
      copy.advance(SECONDS_AFTER_LOAD);
      this.factsCompared += Object.keys(before).length;
      return Object.keys({ ...before, ...after })
        .filter((fact) => !(Math.abs((before[fact] ?? Number.NaN) - (after[fact] ?? Number.NaN)) <= TOLERANCE))
        .map((fact) => `not kept: ${fact} was ${before[fact] ?? "absent"}, loads as ${after[fact] ?? "absent"}`);
    } finally {
      copy.dispose();
    }
  }
}

/** The kinds that are still growing at the end of a series of counts. */
export function growth(counts: readonly Tally[]): string[] {
  if (counts.length <= RISES) return [];
  return Object.keys(counts.at(-1) ?? {}).flatMap((kind) => {
    const series = counts.slice(-RISES - 1).map((tally) => tally[kind] ?? 0);
    const rises = series.slice(1).every((count, index) => count > (series[index] as number));
    return rises ? [`growing: ${kind} (${series.join(", ")})`] : [];
  });
}

export function total(tally: Tally, noun: "entity" | "task" | "listener"): number {
  return Object.entries(tally).reduce((sum, [kind, count]) => sum + (kind.startsWith(noun) ? count : 0), 0);
}
