import type { Reload } from "../api/types.ts";
import type { ScriptError } from "../errors/script-error.ts";
import type { InputError } from "../input-error.ts";

export interface ReloadReport extends Reload {
  /** Why an earlier edit is still left out. */
  readonly refused?: ScriptError | InputError;
}

const MOST_NAMED = 3;

/** A mod that came or went stands for its files. */
export function summariseChanges(keys: readonly string[]): string[] {
  const mods = keys.filter((key) => key.endsWith("/"));
  return keys.filter((key) => !mods.some((mod) => key !== mod && key.startsWith(mod)));
}

export function describeReload({ kind, changed, entities, milliseconds }: ReloadReport): string {
  if (changed.length === 0) return "The files match the running code.";
  const others = changed.length - MOST_NAMED;
  const names = changed.slice(0, MOST_NAMED).join(", ") + (others > 0 ? ` and ${others} more` : "");
  const count = `${entities} ${entities === 1 ? "entity" : "entities"}`;
  const outcome = {
    none: `${count}, not in use yet`,
    patch: `${count} updated`,
    full: `mods loaded afresh, ${count} carried over`,
  }[kind];
  return `Reloaded ${names}: ${outcome}, ${Math.round(milliseconds)} ms`;
}
