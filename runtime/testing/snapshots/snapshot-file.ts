import { existsSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { writeFileAtomically } from "../../files/atomic-write.ts";
import { readTextFile } from "../../files/read-text-file.ts";
import { InputError } from "../../input-error.ts";
import { terminalSafe } from "../../terminal-safe.ts";

const FORMAT_VERSION = 1;
const HEADER = /^Vivarium snapshots, format (\d+)$/;
const HEADING = /^## (.*?)(?: \[seed (-?\d+)\])?$/s;
const MARGIN = "  ";

export interface Snapshot {
  /** The seed of the world that it was recorded in. */
  readonly seed?: number;
  readonly lines: readonly string[];
}

export type Snapshots = ReadonlyMap<string, Snapshot>;

/** The two script libraries play a scene differently, so each has its own file. */
export function snapshotPath(specPath: string, onGame: boolean): string {
  const name = `${basename(specPath, ".lua")}${onGame ? ".game" : ""}.snap`;
  return join(dirname(specPath), "__snapshots__", name);
}

/** A test's name as a heading can hold it: on one line, and not to be taken for a seed. */
export function snapshotName(name: string): string {
  const safe = terminalSafe(name).replaceAll("\n", "\\n").replaceAll("[seed ", "(seed ");
  return safe.trim() || "(unnamed)";
}

/** An absent file has none. Throws `InputError` for a damaged file or a newer format. */
export function readSnapshots(path: string): Snapshots {
  const snapshots = new Map<string, Snapshot>();
  if (!existsSync(path)) return snapshots;

  const [header = "", ...rows] = readTextFile(path).split(/\r?\n/);
  const version = HEADER.exec(header)?.[1];
  if (Number(version) > FORMAT_VERSION) {
    throw new InputError(`${path} has snapshot format ${version}, which needs a newer Vivarium.`);
  }
  if (version === undefined) throw damaged(path, 1);

  let lines: string[] | undefined;
  for (const [index, row] of rows.entries()) {
    const [, name, seed] = HEADING.exec(row) ?? [];
    if (name !== undefined) {
      lines = [];
      snapshots.set(name, { seed: seed === undefined ? undefined : Number(seed), lines });
    } else if (lines && (row === "" || row.startsWith(MARGIN))) {
      lines.push(row.slice(MARGIN.length));
    } else if (row !== "") {
      throw damaged(path, index + 2);
    }
  }
  return new Map([...snapshots].map(([name, { seed, lines }]) => [name, { seed, lines: tidyLines(lines) }]));
}

/** Sorted by name, so that moving a test changes nothing. With no snapshots, the file goes. */
export function writeSnapshots(path: string, snapshots: Snapshots): void {
  if (snapshots.size === 0) {
    rmSync(path, { force: true });
    return;
  }
  const sections = [...snapshots]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, { seed, lines }]) => {
      const heading = `## ${name}${seed === undefined ? "" : ` [seed ${seed}]`}`;
      return [heading, ...lines.map((line) => line && MARGIN + line)].join("\n");
    });
  writeFileAtomically(path, `${[`Vivarium snapshots, format ${FORMAT_VERSION}`, ...sections].join("\n\n")}\n`);
}

/** Without the trailing space and blank lines that editors trim unasked. */
export function tidyLines(lines: readonly string[]): string[] {
  const trimmed = lines.map((line) => line.trimEnd());
  return trimmed.slice(0, trimmed.findLastIndex((line) => line !== "") + 1);
}

function damaged(path: string, line: number): InputError {
  return new InputError(
    `${path}:${line}: this is not part of a snapshot file. Mend it, or delete it and run --update.`,
  );
}
