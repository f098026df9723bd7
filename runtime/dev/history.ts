/** The console's history, a line for each entry, oldest first. Losing it is no reason to stop, or even to warn. */
import { homedir } from "node:os";
import { join } from "node:path";
import { writeFileAtomically } from "../files/atomic-write.ts";
import { readTextFile } from "../files/read-text-file.ts";
import { InputError } from "../input-error.ts";

const FILE = join(homedir(), ".vivarium_history");

/** Newest first, as `readline` keeps it. */
export function readHistory(): string[] {
  return unlessDiskFails(() => readTextFile(FILE).split("\n").filter(Boolean).reverse()) ?? [];
}

export function saveHistory(entries: readonly string[]): void {
  unlessDiskFails(() => writeFileAtomically(FILE, `${[...entries].reverse().join("\n")}\n`));
}

function unlessDiskFails<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
