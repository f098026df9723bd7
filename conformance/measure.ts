import { ScriptError } from "../runtime/errors/script-error.ts";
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

export function firstLine(error: Error): string {
  return error.message.split("\n")[0] ?? "";
}

export function percent(part: number, whole: number): string {
  return `${part} of ${whole} (${((100 * part) / whole).toFixed(2)}%)`;
}
