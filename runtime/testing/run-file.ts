import type { CoverageData } from "./coverage/data.ts";
import { displayPath } from "./display-path.ts";
import type { Job, JobEnd, SpecNode, WorkerMessage } from "./job.ts";
import { type Pool, WorkerLost } from "./pool.ts";
import type { FileReport, TestResult } from "./results.ts";
import type { Ledger } from "./snapshots/ledger.ts";

export interface FileOutcome {
  readonly report: FileReport;
  readonly inWorld: boolean;
  readonly inputs: readonly string[];
  readonly coverage: readonly CoverageData[];
  readonly ledger: Ledger;
  readonly skippedSnapshots: number;
}

/** Runs one spec file to its end. Whatever stops a VM or a worker fails one test, and the file goes on after it. */
export async function runFile(pool: Pool, job: Job, variant?: string): Promise<FileOutcome> {
  const tests: TestResult[] = [];
  const output: string[] = [];
  const inputs: string[] = [job.file.path];
  const coverage: CoverageData[] = [];
  const ledger: Ledger = new Map();
  let { inWorld = false, from } = job;
  let skippedSnapshots = 0;
  let startedAt: number | undefined;

  for (let resumed = false; ; resumed = true) {
    let node: SpecNode = { position: [], titles: [] };
    let begunAt = performance.now();
    let end: JobEnd = { inputs: [] };
    const settled = tests.length;

    const listen = (message: WorkerMessage): void => {
      startedAt ??= performance.now();
      if (message.type === "begin") [node, begunAt] = [message.node, performance.now()];
      else if (message.type === "result") tests.push(message.result);
      else if (message.type === "print") output.push(message.line);
      else if (message.type === "done") end = message;
      else if (message.type === "snapshot") {
        ledger.set(message.name, message.contents ?? ledger.get(message.name));
        if (message.skipped) skippedSnapshots++;
      } else if (message.type === "world") {
        // What ran before the file asked for a world runs again in one.
        [inWorld, tests.length, node] = [true, settled, { position: [], titles: [] }];
      }
    };
    await pool.run({ ...job, from, inWorld }, listen, resumed).catch((error) => {
      if (!(error instanceof WorkerLost)) throw error;
      end = { inputs: [], crash: { kind: "error", message: error.message, stack: [] } };
    });

    for (const path of end.inputs) inputs.push(path);
    if (end.coverage) coverage.push(end.coverage);
    if (!end.crash) break;
    const { titles, line, position } = node;
    const milliseconds = performance.now() - begunAt;
    tests.push({ titles, line, status: "failed", milliseconds, failure: end.crash, seed: end.seed });
    if (position.length === 0) break;
    from = position.with(-1, (position.at(-1) as number) + 1);
  }

  const milliseconds = performance.now() - (startedAt ?? performance.now());
  const report = { file: displayPath(job.file.path, job.settings.cwd), variant, tests, output, milliseconds };
  return { report, inWorld, inputs, coverage, ledger, skippedSnapshots };
}
