import { availableParallelism } from "node:os";
import { Command, InvalidArgumentError, Option } from "commander";
import { InputError } from "../../input-error.ts";
import { findSpecs } from "../../testing/discovery.ts";
import type { Settings, SpecFile } from "../../testing/job.ts";
import { checkLuaPattern } from "../../testing/lua-pattern.ts";
import { Pool } from "../../testing/pool.ts";
import { isForPeople, openOutputs, parseOutputs, REPORTER_NAMES } from "../../testing/reporters/outputs.ts";
import { countOf } from "../../testing/results.ts";
import { type RunOutcome, runSpecs } from "../../testing/run.ts";
import { DEFAULT_TIMEOUT, settingsFor } from "../../testing/settings.ts";
import { collect, parseInteger, parsePositive } from "../arguments.ts";
import { ExitCode } from "../exit.ts";
import { type WorldFlags, withWorldOptions, worldOptionsFrom } from "../world-options.ts";

interface TestFlags extends WorldFlags {
  readonly filter?: string[];
  readonly filterOut?: string[];
  readonly tags?: string[];
  readonly excludeTags?: string[];
  readonly run?: string;
  readonly list?: boolean;
  readonly shard?: Shard;
  readonly shuffle?: boolean;
  readonly shuffleSeed?: number;
  readonly sort?: boolean;
  readonly repeat?: number;
  readonly seeds?: number;
  readonly mod?: string[];
  readonly update?: boolean;
  readonly watch?: boolean;
  readonly coverage?: boolean;
  readonly coverageDir: string;
  readonly reporter?: string[];
  readonly workers?: number;
  readonly timeout?: number;
}

interface Shard {
  readonly index: number;
  readonly count: number;
}

/** Each worker on the game's scripts takes up to a gigabyte. */
const MOST_WORKERS = { game: 4, builtIn: 8 };

export function testCommand(): Command {
  const command = new Command("test")
    .description("run specs")
    .argument("[path...]", "a spec, or a folder to search for *_spec.lua (default: .)")
    .option("--watch", "keep running, and rerun the files that a change can affect")
    .option("-u, --update", "record snapshots afresh, and remove those that no test uses")
    .option("--coverage", "report the lines and brain nodes that ran")
    .option("--coverage-dir <folder>", "where the LCOV and HTML reports go", "coverage")
    .option("--reporter <name[=file]>", `${REPORTER_NAMES.join(", ")}; may be repeated`, collect)
    .option("--seeds <n>", "run each world test with this many seeds", parseCount)
    .option("--mod <path>", "load this mod too, in every world; may be repeated", collect)
    .option("--timeout <seconds>", `stop a world test that runs this long (default: ${DEFAULT_TIMEOUT})`, parsePositive)
    .option("--workers <n>", "how many files run at once (default: one for each core)", parseCount)
    .optionsGroup("Choosing tests:")
    .option("--filter <pattern>", "only tests whose full name matches this Lua pattern", collectPatterns)
    .option("--filter-out <pattern>", "leave out tests whose full name matches", collectPatterns)
    .option("-t, --tags <tags>", "only tests with one of these #tags, parted by commas", collectTags)
    .option("--exclude-tags <tags>", "leave out tests with any of these #tags", collectTags)
    .option("-r, --run <task>", "use this section of the .busted file")
    .option("--shard <i/n>", "run the i-th of n parts of the files", parseShard)
    .addOption(new Option("-l, --list", "name the tests without running them").conflicts(["update", "coverage"]))
    .option("--shuffle", "run files and tests in random order")
    .option("--shuffle-seed <n>", "shuffle into the order that an earlier run had", parseInteger)
    .addOption(new Option("--sort", "run tests in order of name").conflicts(["shuffle", "shuffleSeed"]))
    .option("--repeat <n>", "run everything this many times", parseCount)
    .action(test);
  return withWorldOptions(command);
}

async function test(paths: string[], flags: TestFlags): Promise<void> {
  const outputs = parseOutputs(flags.reporter ?? [], !!flags.list);
  const world = worldOptionsFrom(flags, flags.mod);
  const most = world.game === undefined ? MOST_WORKERS.builtIn : MOST_WORKERS.game;
  const pool = new Pool(flags.workers ?? Math.min(availableParallelism(), most));
  pool.warmUp(1);

  async function find(): Promise<SpecFile[]> {
    const { index, count } = flags.shard ?? { index: 1, count: 1 };
    return (await findSpecs(paths, process.cwd(), flags.run)).filter((_, place) => place % count === index - 1);
  }

  async function run(files: readonly SpecFile[], generation = 0): Promise<RunOutcome> {
    const settings = settingsFor(files, { ...settingsFrom(flags), world });
    const report = openOutputs(outputs, !!flags.verbose);
    const { repeat, seeds } = flags.list ? { repeat: 1, seeds: 1 } : flags;
    const outcome = await runSpecs(pool, { files, settings, repeat, seeds, generation, onFile: report.file });
    report.end(outcome.report);
    if (flags.coverage) {
      const { reportCoverage } = await import("../../testing/coverage/report.ts");
      const summary = reportCoverage(outcome.coverage, files, settings, flags.coverageDir);
      (isForPeople(outputs) ? process.stdout : process.stderr).write(summary);
    }
    return outcome;
  }

  try {
    // A wrong path to the game is bad input, not a failure of every spec.
    if (world.game !== undefined) (await import("../../files/find-game.ts")).findGame(world.game);
    if (flags.watch)
      return await (await import("../../testing/watch.ts")).watchSpecs(paths, world.mods ?? [], find, run);
    const { files } = (await run(await find())).report;
    if (countOf(files, "failed") > 0) process.exitCode = ExitCode.Failed;
    else if (!flags.shard && files.every(({ tests }) => tests.length === 0))
      throw new InputError("Found no tests to run.");
  } finally {
    await pool.close();
  }
}

function settingsFrom(flags: TestFlags): Partial<Settings> {
  const { filter, filterOut, tags, excludeTags, list, coverage, timeout, verbose, shuffleSeed } = flags;
  return {
    ...{ filter, filterOut, tags, excludeTags, list, coverage, timeout, verbose, shuffleSeed },
    trialSeed: flags.seed !== undefined,
    order: flags.shuffle || shuffleSeed !== undefined ? "shuffled" : flags.sort ? "sorted" : undefined,
    snapshots: flags.update ? "update" : undefined,
  };
}

function collectPatterns(text: string, earlier?: readonly string[]): string[] {
  return collect(checkLuaPattern(text), earlier);
}

function collectTags(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...text.split(",").map((tag) => tag.trim().replace(/^#/, ""))];
}

function parseCount(text: string): number {
  if (!/^[1-9]\d{0,5}$/.test(text)) throw new InvalidArgumentError("It must be a whole number from 1 to 999999.");
  return Number(text);
}

function parseShard(text: string): Shard {
  const [, index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.map(Number) ?? [];
  if (index < 1 || index > count) throw new InvalidArgumentError("It must be like 2/4, the second of four parts.");
  return { index, count };
}
