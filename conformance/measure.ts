import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { ScriptError } from "../runtime/errors/script-error.ts";
import { BUILT_COMMAND } from "../runtime/package-path.ts";
import { WorldHost, type WorldHostOptions } from "../runtime/world.ts";

export interface Inputs {
  /** One copy of the game's scripts. */
  readonly game: string;
  /** A folder of mods. */
  readonly mods: string | undefined;
  /** The prefabs or mods to try; all of them if empty. */
  readonly only: readonly string[];
}

/** Prints its findings, and returns whether they meet the target. */
export type Measure = (inputs: Inputs) => boolean;

export function quietWorld(options: WorldHostOptions): WorldHost {
  return new WorldHost({ onPrint: () => {}, ...options });
}

/** The Lua failure that an action ends in, if any. A fault of the host is not caught. */
export function failureOf(action: () => void): ScriptError | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof ScriptError) return error;
    throw error;
  }
}

/** Runs the built command, after any options for Node itself. */
export function vivarium(
  args: readonly string[],
  cwd: string,
  nodeOptions: readonly string[] = [],
): SpawnSyncReturns<string> {
  return spawnSync(process.execPath, [...nodeOptions, BUILT_COMMAND, ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
}

export function millisecondsOf(action: () => void): number {
  const start = performance.now();
  action();
  return performance.now() - start;
}

export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1] as number;
}

export function firstLine(error: Error): string {
  return error.message.split("\n")[0] ?? "";
}

export function percent(part: number, whole: number): string {
  return `${part} of ${whole} (${((100 * part) / whole).toFixed(2)}%)`;
}
