import type { FileReport, RunReport } from "../results.ts";

/** Turns a run into text, piece by piece. Files arrive in order, however many workers ran them. */
export interface Reporter {
  start?(): string;
  file?(report: FileReport): string;
  end(run: RunReport): string;
}

export interface ReporterOptions {
  readonly colour: boolean;
  /** Whether to name the tests that pass. */
  readonly verbose: boolean;
}
