/** What passes between the main thread and a worker. */
import type { ModFolder } from "../mods/find-mods.ts";
import type { WorldHostOptions } from "../world.ts";
import type { CoverageData } from "./coverage/data.ts";
import type { Failure, TestResult } from "./results.ts";
import type { Snapshot } from "./snapshots/snapshot-file.ts";

/** Which tests run. Filters are Lua patterns. */
export interface Selection {
  readonly filter: readonly string[];
  readonly filterOut: readonly string[];
  readonly tags: readonly string[];
  readonly excludeTags: readonly string[];
}

export type Order = "written" | "sorted" | "shuffled";

/** The folder that a spec belongs to, and what its `.busted` file says. */
export interface Project extends Selection {
  readonly root: string;
  readonly mod?: ModFolder;
  /** Goes before the default `package.path`. */
  readonly lpath?: string;
  readonly helper?: string;
  readonly lazy?: boolean;
  readonly order?: Order;
}

export interface SpecFile {
  /** Absolute. */
  readonly path: string;
  readonly project: Project;
}

export interface Settings extends Selection {
  readonly cwd: string;
  /** `mods` are loaded beside a spec's own. */
  readonly world: Pick<WorldHostOptions, "mods" | "game" | "vm" | "seed" | "config" | "limits">;
  /** The mods of every spec in the run. */
  readonly modNames: readonly string[];
  /** Whether the seed is a trial, which a snapshot recorded with another need not match. */
  readonly trialSeed: boolean;
  readonly order?: Order;
  readonly shuffleSeed: number;
  readonly list: boolean;
  readonly coverage: boolean;
  readonly snapshots: "update" | "add" | "check";
  /** The seconds that one world test may take. */
  readonly timeout: number;
  readonly verbose: boolean;
}

/** A block or a test: its place in running order at each level, counted from 1. The file's is empty. */
export type Position = readonly number[];

export interface SpecNode {
  readonly position: Position;
  readonly titles: readonly string[];
  readonly line?: number;
}

export interface Job {
  readonly file: SpecFile;
  readonly settings: Settings;
  /** Where to go on from, after a crash. */
  readonly from?: Position;
  /** Whether the file is known to require `sim`. */
  readonly inWorld?: boolean;
  /** A further seed for the file's world tests alone. */
  readonly extraSeed?: number;
  /** Rises whenever files may have changed on disk. */
  readonly generation: number;
}

export interface JobEnd {
  /** What stopped the node that began last. The rest of the file has not run. */
  readonly crash?: Failure;
  /** The seed of the last world, if the file asked for one. */
  readonly seed?: number;
  /** The files on disk that Lua read or looked for. */
  readonly inputs: readonly string[];
  readonly coverage?: CoverageData;
}

export type WorkerMessage =
  | { readonly type: "booting" | "alive" | "world" }
  | { readonly type: "begin"; readonly node: SpecNode }
  | { readonly type: "result"; readonly result: TestResult }
  | { readonly type: "print"; readonly line: string }
  /** With no contents, the stored one stands. */
  | { readonly type: "snapshot"; readonly name: string; readonly contents?: Snapshot; readonly skipped?: boolean }
  | ({ readonly type: "done" } & JobEnd);
