import type { Settings } from "../job.ts";
import type { SnapshotCounts } from "../results.ts";
import { readSnapshots, type Snapshot, writeSnapshots } from "./snapshot-file.ts";

/** The snapshots that one run of a spec file used, by name, with the contents of those to be written. */
export type Ledger = Map<string, Snapshot | undefined>;

/** Brings the file up to date. A snapshot is known to be unused only if every test of the spec file ran and passed. */
export function settleLedger(
  path: string,
  ledger: Ledger,
  complete: boolean,
  mode: Settings["snapshots"],
  counts: SnapshotCounts,
): void {
  const fresh = [...ledger].filter((entry): entry is [string, Snapshot] => entry[1] !== undefined);
  if (fresh.length === 0 && !complete) return;
  const snapshots = new Map([...readSnapshots(path), ...fresh]);
  const unused = complete ? [...snapshots.keys()].filter((name) => !ledger.has(name)) : [];
  const removed = mode === "update" ? unused : [];
  for (const name of removed) snapshots.delete(name);
  if (fresh.length + removed.length > 0) writeSnapshots(path, snapshots);
  counts.written += fresh.length;
  counts.removed += removed.length;
  counts.obsolete += unused.length - removed.length;
}
