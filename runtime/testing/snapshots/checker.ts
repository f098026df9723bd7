import { InputError } from "../../input-error.ts";
import { terminalSafe } from "../../terminal-safe.ts";
import { formatTraceRecord, type TraceRecord } from "../../trace.ts";
import { toBytes, toText } from "../../vm/bytes.ts";
import type { Bytes, LuaData } from "../../vm/vm.ts";
import type { Job, WorkerMessage } from "../job.ts";
import { describeDivergence } from "./divergence.ts";
import { readSnapshots, type Snapshots, snapshotName, snapshotPath, tidyLines } from "./snapshot-file.ts";

/** Compares values with a spec file's snapshots. It writes nothing: the main thread does, when the file is over. */
export class SnapshotChecker {
  private stored: Snapshots | undefined;
  private readonly taken = new Set<string>();

  constructor(
    private readonly job: Job,
    private readonly post: (message: WorkerMessage) => void,
  ) {}

  /** Gives what is wrong, if anything. There is a seed if the test runs in a world. */
  check(key: Bytes, kind: string, contents: LuaData, seed: number | undefined): Bytes | undefined {
    try {
      const problem = this.compare(snapshotName(toText(key)), kind, linesOf(kind, contents), seed);
      return problem && toBytes(problem);
    } catch (error) {
      if (error instanceof InputError) return toBytes(error.message);
      throw error;
    }
  }

  private compare(name: string, kind: string, lines: string[], worldSeed: number | undefined): string | undefined {
    const { file, settings, extraSeed } = this.job;
    if (this.taken.has(name)) return `Two snapshots are named "${name}". Give one of them, or its test, another name.`;
    this.taken.add(name);
    this.stored ??= readSnapshots(
      snapshotPath(file.path, worldSeed !== undefined && settings.world.game !== undefined),
    );
    const expected = this.stored.get(name);
    const seed = kind === "tree" ? undefined : worldSeed;
    const sameSeed = expected?.seed === undefined || expected.seed === seed;
    const matches = sameSeed && expected?.lines.join("\n") === lines.join("\n");
    const writable = settings.snapshots === "update" || (settings.snapshots === "add" && !expected);

    if (matches || (writable && extraSeed === undefined)) {
      this.post({ type: "snapshot", name, contents: matches ? undefined : { seed, lines } });
      return undefined;
    }
    const skipped = extraSeed === undefined ? !sameSeed && settings.trialSeed : !expected || !sameSeed || writable;
    this.post({ type: "snapshot", name, skipped });
    if (skipped) return undefined;
    if (!expected) return "This snapshot has not been recorded, and CI records none. Run with --update and commit it.";
    const cause = sameSeed
      ? describeDivergence(kind, expected.lines, lines)
      : `The snapshot was recorded with seed ${expected.seed}, and this world has seed ${seed}.`;
    return `${cause}\n\nIf the change is meant, run with --update.`;
  }
}

function linesOf(kind: string, contents: LuaData): string[] {
  if (kind === "trace") return (contents as unknown as TraceRecord[]).map(formatTraceRecord);
  return tidyLines(terminalSafe(toText((contents as Bytes[]).join("\n"))).split("\n"));
}
