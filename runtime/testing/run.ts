import { nextRandom, seedRandom } from "../engine/random.ts";
import { InputError } from "../input-error.ts";
import { type CoverageData, emptyCoverage, mergeCoverage } from "./coverage/data.ts";
import type { Job, Selection, Settings, SpecFile } from "./job.ts";
import type { Pool } from "./pool.ts";
import { reproduceCommand } from "./reproduce.ts";
import type { FileReport, RunReport, SnapshotCounts } from "./results.ts";
import { type FileOutcome, runFile } from "./run-file.ts";
import { settleLedger } from "./snapshots/ledger.ts";
import { snapshotPath } from "./snapshots/snapshot-file.ts";

export interface RunRequest {
  readonly files: readonly SpecFile[];
  readonly settings: Settings;
  readonly repeat?: number;
  /** How many seeds each world test runs with, counting up from the run's own. */
  readonly seeds?: number;
  readonly generation?: number;
  /** Files arrive in a fixed order, whichever ends first. */
  readonly onFile?: (report: FileReport) => void;
}

export interface RunOutcome {
  readonly report: RunReport;
  readonly coverage: CoverageData;
  /** For each spec file, the files on disk that its result depends on. */
  readonly inputs: ReadonlyMap<string, ReadonlySet<string>>;
}

export async function runSpecs(pool: Pool, request: RunRequest): Promise<RunOutcome> {
  const { files, settings, repeat = 1, seeds = 1, generation = 0 } = request;
  const startedAt = performance.now();
  const reports: FileReport[] = [];
  const coverage = emptyCoverage();
  const inputs = new Map(files.map(({ path }) => [path, new Set<string>()]));
  const snapshots: SnapshotCounts = { written: 0, removed: 0, obsolete: 0, skipped: 0 };
  const worldFiles = new Set<SpecFile>();

  async function runAll(jobs: readonly Job[], variant: (job: Job) => string | undefined, first = false): Promise<void> {
    const started = jobs.map((job) => ({ job, running: runFile(pool, job, variant(job)) }));
    for (const { job, running } of started) {
      const outcome = await running;
      const stored = snapshotPath(job.file.path, outcome.inWorld && settings.world.game !== undefined);
      if (outcome.inWorld) worldFiles.add(job.file);
      for (const part of outcome.coverage) mergeCoverage(coverage, part);
      for (const path of [...outcome.inputs, stored]) inputs.get(job.file.path)?.add(path);
      const report = withCommands(job, first ? settle(job, outcome, stored, snapshots) : outcome.report);
      reports.push(report);
      request.onFile?.(report);
    }
  }

  for (let round = 1; round <= repeat; round++) {
    const ofRound = { ...settings, shuffleSeed: settings.shuffleSeed + round - 1 };
    const ordered = settings.order === "shuffled" ? shuffled(files, ofRound.shuffleSeed) : files;
    const jobs = ordered.map((file) => ({ file, settings: ofRound, generation }));
    await runAll(jobs, () => (repeat > 1 ? `run ${round}` : undefined), round === 1);
  }
  // Seed by seed, so that a worker's booted world serves one file after another.
  const extraSeeds = Array.from({ length: seeds - 1 }, (_, index) => (settings.world.seed ?? 1) + index + 1);
  const seeded = extraSeeds.flatMap((extraSeed) =>
    [...worldFiles].map((file) => ({ file, settings, generation, extraSeed, inWorld: true })),
  );
  await runAll(seeded, ({ extraSeed }) => `seed ${extraSeed}`);

  const isShuffled = files.some(({ project }) => (settings.order ?? project.order) === "shuffled");
  const shuffleSeed = isShuffled ? settings.shuffleSeed : undefined;
  const report = { files: reports, milliseconds: performance.now() - startedAt, snapshots, shuffleSeed };
  return { report, coverage, inputs };
}

/** Writes a file's snapshots. Trouble with them is that file's failure, and the run goes on. */
function settle({ file, settings }: Job, outcome: FileOutcome, path: string, counts: SnapshotCounts): FileReport {
  const { report, ledger } = outcome;
  const narrows = ({ filter, filterOut, tags, excludeTags }: Selection) =>
    [filter, filterOut, tags, excludeTags].flat().length > 0;
  const allPassed = report.tests.every(({ status }) => status === "passed");
  counts.skipped += outcome.skippedSnapshots;
  try {
    settleLedger(path, ledger, allPassed && !narrows(settings) && !narrows(file.project), settings.snapshots, counts);
    return report;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const failure = { kind: "error", message: error.message, stack: [] } as const;
    return { ...report, tests: [...report.tests, { titles: [], status: "failed", milliseconds: 0, failure }] };
  }
}

function withCommands(job: Job, report: FileReport): FileReport {
  const tests = report.tests.map((test) =>
    test.failure && test.seed !== undefined ? { ...test, reproduce: reproduceCommand(job, test) } : test,
  );
  return { ...report, tests };
}

function shuffled<T>(items: readonly T[], seed: number): T[] {
  const random = seedRandom(seed);
  const keyed = items.map((item) => ({ item, key: nextRandom(random) }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}
