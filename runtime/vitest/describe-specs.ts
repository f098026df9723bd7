import { resolve } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { checkOptions } from "../api/options.ts";
import type { WorldOptions } from "../api/types.ts";
import { findMods } from "../mods/find-mods.ts";
import { terminalSafe } from "../terminal-safe.ts";
import { findSpecs } from "../testing/discovery.ts";
import type { Settings, SpecFile } from "../testing/job.ts";
import { Pool } from "../testing/pool.ts";
import { explain, oneLine } from "../testing/reporters/explain.ts";
import { fullName, type TestResult } from "../testing/results.ts";
import { runSpecs } from "../testing/run.ts";
import { settingsFor } from "../testing/settings.ts";

export interface SpecOptions extends Pick<WorldOptions, "game" | "vm" | "seed" | "config" | "limits" | "mods"> {
  /** Only tests with one of these tags. */
  readonly tags?: readonly string[];
  readonly excludeTags?: readonly string[];
  /** The seconds that one world test may take. */
  readonly timeout?: number;
  /** How many files run at once. Vitest has workers of its own, so the default is 1. */
  readonly workers?: number;
}

/** The runner has its own limits, and a test here may wait for its whole file. */
const NO_TIMEOUT = 0;

/**
 * Declares a vitest test for each Lua test in the paths. Await it at the top of a file, or in an async `describe`.
 * A Lua file runs as a whole, when the first of its tests is reached.
 */
export async function describeSpecs(paths: string | readonly string[], options: SpecOptions = {}): Promise<void> {
  const { tags, excludeTags, timeout, workers = 1, ...worldOptions } = options;
  checkOptions(worldOptions);
  const { game, vm, seed, limits, mods: modPaths, config: choices = {} } = worldOptions;
  const mods = modPaths?.length ? findMods(modPaths, resolve()) : undefined;
  const config = Object.entries(choices).map(([key, value]) => ({ key, value }));
  const files = await findSpecs([paths].flat(), resolve());
  const settings = settingsFor(files, { tags, excludeTags, timeout, world: { game, vm, seed, config, limits, mods } });
  const pool = new Pool(workers);
  const listing = (await runSpecs(pool, { files, settings: { ...settings, list: true } })).report.files;

  const runs = new Map<SpecFile, Promise<TestResult[]>>();
  function resultsOf(index: number): Promise<TestResult[]> {
    for (const file of files.slice(index, index + workers)) {
      if (!runs.has(file)) runs.set(file, runOne(pool, file, settings));
    }
    return runs.get(files[index] as SpecFile) as Promise<TestResult[]>;
  }

  afterAll(() => pool.close());
  for (const [index, { file, tests }] of listing.entries()) {
    if (tests.length > 0) describe(oneLine(file), () => declareFile(tests, () => resultsOf(index)));
  }
}

async function runOne(pool: Pool, file: SpecFile, settings: Settings): Promise<TestResult[]> {
  const update = expect.getState().snapshotState?.snapshotUpdateState;
  const snapshots = ({ all: "update", new: "add", none: "check" } as const)[update] ?? settings.snapshots;
  const { files } = (await runSpecs(pool, { files: [file], settings: { ...settings, snapshots } })).report;
  for (const line of files.flatMap(({ output }) => output)) console.log(terminalSafe(line));
  return files.flatMap(({ tests }) => tests);
}

function declareFile(listed: readonly TestResult[], run: () => Promise<TestResult[]>): void {
  const sameTitles = (a: TestResult) => (b: TestResult) => JSON.stringify(a.titles) === JSON.stringify(b.titles);
  let results: readonly TestResult[] = [];

  for (const test of listed) {
    const place = listed.filter(sameTitles(test)).indexOf(test);
    const name = oneLine(test.titles.join(" > ") || fullName(test));
    it(name, { timeout: NO_TIMEOUT }, async ({ skip }) => {
      results = await run();
      // With no result of its own, it was stopped by a failure in a block around it.
      const result = results.filter(sameTitles(test))[place] ?? results.find((other) => stopped(other, test));
      if (!result) throw new Error("This test was listed, but the file ran without it.");
      if (result.failure) throw errorFor(result);
      if (result.status === "pending") skip(result.reason);
    });
  }

  // A teardown's failure belongs to no test.
  afterAll(() => {
    const stray = results.find((result) => result.failure && !listed.some(sameTitles(result)));
    if (stray) throw errorFor(stray);
  });
}

function stopped({ failure, titles }: TestResult, test: TestResult): boolean {
  const block = failure?.during === titles.at(-1) ? titles.slice(0, -1) : titles;
  return failure !== undefined && block.every((title, depth) => title === test.titles[depth]);
}

/** Its stack is Lua's, so that vitest shows the spec's line. */
function errorFor(result: TestResult): Error {
  const failure = result.failure as NonNullable<TestResult["failure"]>;
  const error = new Error(explain(result, failure));
  error.name = failure.kind === "assertion" ? "AssertionError" : "LuaError";
  const frames = failure.stack.map(({ file, line }) => `    at ${terminalSafe(resolve(file))}:${line}:1`);
  error.stack = [`${error.name}: ${error.message}`, ...frames].join("\n");
  return error;
}
