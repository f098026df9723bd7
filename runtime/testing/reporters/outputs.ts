import picocolors from "picocolors";
import { writeFileAtomically } from "../../files/atomic-write.ts";
import { InputError } from "../../input-error.ts";
import type { FileReport, RunReport } from "../results.ts";
import { githubReporter } from "./github.ts";
import { jsonReporter } from "./json.ts";
import { junitReporter } from "./junit.ts";
import { listReporter } from "./list.ts";
import type { Reporter, ReporterOptions } from "./reporter.ts";
import { tapReporter } from "./tap.ts";
import { terminalReporter } from "./terminal.ts";

const REPORTERS = new Map<string, (options: ReporterOptions) => Reporter>([
  ["terminal", terminalReporter],
  ["junit", junitReporter],
  ["tap", tapReporter],
  ["json", jsonReporter],
  ["github", githubReporter],
]);

export const REPORTER_NAMES = [...REPORTERS.keys()];

/** A reporter and where its text goes: to a file, or else to stdout. */
export interface Output {
  readonly create: (options: ReporterOptions) => Reporter;
  readonly path?: string;
}

/** Reads each `NAME[=FILE]`. When none takes stdout, the terminal's report does, or the list of tests. */
export function parseOutputs(choices: readonly string[], list: boolean): Output[] {
  const outputs = choices.map((choice): Output => {
    const [, name = "", path] = /^([^=]*)(?:=(.*))?$/s.exec(choice) ?? [];
    const create = REPORTERS.get(name.toLowerCase());
    if (!create) throw new InputError(`There is no reporter "${name}". Choose from: ${REPORTER_NAMES.join(", ")}.`);
    if (path === "") throw new InputError(`--reporter ${choice} lacks a file's name.`);
    return { create: list && create === terminalReporter ? listReporter : create, path };
  });
  const onStdout = outputs.filter(({ path }) => path === undefined).length;
  if (onStdout > 1) throw new InputError("Only one reporter can write to stdout. Give the others as NAME=FILE.");
  return onStdout === 1 ? outputs : [...outputs, { create: list ? listReporter : terminalReporter }];
}

/** Whether stdout holds a report for people, which further text would not spoil. */
export function isForPeople(outputs: readonly Output[]): boolean {
  return outputs.some(({ create, path }) => !path && (create === terminalReporter || create === githubReporter));
}

/** Starts the reports of one run. */
export function openOutputs(
  outputs: readonly Output[],
  verbose: boolean,
): { file(report: FileReport): void; end(run: RunReport): void } {
  const open = outputs.map(({ create, path }) => {
    const pieces: string[] = [];
    const reporter = create({ verbose, colour: path === undefined && picocolors.isColorSupported });
    const write = (text = "") => (path === undefined ? process.stdout.write(text) : pieces.push(text));
    write(reporter.start?.());
    return { reporter, path, pieces, write };
  });
  return {
    file(report) {
      for (const { reporter, write } of open) write(reporter.file?.(report));
    },
    end(run) {
      for (const { reporter, write } of open) write(reporter.end(run));
      for (const { path, pieces } of open) if (path !== undefined) writeFileAtomically(path, pieces.join(""));
    },
  };
}
