/** The console's history, a line for each entry, oldest first. Losing it is no reason to stop, or even to warn. */
import { homedir } from "node:os";
import { join } from "node:path";
import { writeFileAtomically } from "../files/atomic-write.ts";
import { readTextFile } from "../files/read-text-file.ts";
import { unlessInputError } from "../input-error.ts";

const FILE = join(homedir(), ".vivarium_history");

/** Newest first, as `readline` keeps it. */
export function readHistory(): string[] {
  return unlessInputError(() => readTextFile(FILE).split("\n").filter(Boolean).reverse()) ?? [];
}

export function saveHistory(entries: readonly string[]): void {
  unlessInputError(() => writeFileAtomically(FILE, `${[...entries].reverse().join("\n")}\n`));
}
