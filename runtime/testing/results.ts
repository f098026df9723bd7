/** What running specs finds out. All of it is text and plain data, so it crosses threads and goes into JSON. */

export interface SourceLocation {
  /** Relative to the working folder, with forward slashes; the virtual path, for a file inside an archive. */
  readonly file: string;
  readonly line: number;
  /** The function's name, where Lua knows it. */
  readonly name?: string;
  /** The text of the line. */
  readonly source?: string;
}

/** The world at the moment that a test failed. */
export interface Scene {
  readonly seconds: number;
  /** The newest last. */
  readonly events: readonly string[];
  readonly brains: readonly { readonly entity: string; readonly state?: string; readonly tree: string }[];
}

export interface Failure {
  readonly kind: "assertion" | "error";
  readonly message: string;
  /** The hook that failed, if it was not the test's own body. */
  readonly during?: string;
  /** Innermost first, without the spec library's own frames. */
  readonly stack: readonly SourceLocation[];
  /** The entity whose code raised the error. */
  readonly entity?: string;
  readonly scene?: Scene;
}

export type Status = "passed" | "failed" | "pending" | "listed";

export interface TestResult {
  /** The names of the enclosing blocks, then its own. Empty when the file as a whole failed. */
  readonly titles: readonly string[];
  readonly line?: number;
  readonly status: Status;
  readonly milliseconds: number;
  readonly failure?: Failure;
  /** What a running test gave to `pending`. */
  readonly reason?: string;
  /** Present for a test that ran in a world. */
  readonly seed?: number;
  /** A command that runs this failed world test again. */
  readonly reproduce?: string;
}

export interface FileReport {
  /** Relative to the working folder, with forward slashes. */
  readonly file: string;
  /** What sets this run of the file apart from its others, such as "seed 3". */
  readonly variant?: string;
  readonly tests: readonly TestResult[];
  /** The lines that it printed. */
  readonly output: readonly string[];
  readonly milliseconds: number;
}

export interface SnapshotCounts {
  written: number;
  removed: number;
  obsolete: number;
  /** Not compared, since `--seed` is not the one that they were recorded with. */
  skipped: number;
}

export interface RunReport {
  readonly files: readonly FileReport[];
  readonly milliseconds: number;
  readonly snapshots: SnapshotCounts;
  /** Present when the order was shuffled. */
  readonly shuffleSeed?: number;
}

export function fullName({ titles }: Pick<TestResult, "titles">): string {
  return titles.length > 0 ? titles.join(" ") : "(the file itself)";
}

export function fileTitle({ file, variant }: FileReport): string {
  return variant ? `${file} [${variant}]` : file;
}

export function countOf(files: readonly FileReport[], status: Status): number {
  return files.reduce((sum, { tests }) => sum + tests.filter((test) => test.status === status).length, 0);
}
