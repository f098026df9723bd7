import { randomInt } from "node:crypto";
import { resolve } from "node:path";
import type { Settings, SpecFile } from "./job.ts";

export const DEFAULT_TIMEOUT = 60;

/** What is not given takes its default. */
export function settingsFor(files: readonly SpecFile[], given: Partial<Settings>): Settings {
  const known = Object.entries(given).filter(([, value]) => value !== undefined);
  return {
    cwd: resolve(),
    world: {},
    modNames: [...new Set(files.flatMap(({ project }) => project.mod?.name ?? []))],
    trialSeed: false,
    filter: [],
    filterOut: [],
    tags: [],
    excludeTags: [],
    shuffleSeed: randomInt(1, 1_000_000),
    list: false,
    coverage: false,
    snapshots: ["", "0", "false"].includes(process.env.CI ?? "") ? "add" : "check",
    timeout: DEFAULT_TIMEOUT,
    verbose: false,
    ...Object.fromEntries(known),
  };
}
