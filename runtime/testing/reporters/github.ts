import { randomUUID } from "node:crypto";
import { type FileReport, fullName } from "../results.ts";
import { explain, oneLine } from "./explain.ts";
import type { Reporter, ReporterOptions } from "./reporter.ts";
import { terminalReporter } from "./terminal.ts";

/** The terminal's report, then a GitHub Actions annotation for each failure. */
export function githubReporter(options: ReporterOptions): Reporter {
  const terminal = terminalReporter(options);
  // Until this token comes again, the runner takes nothing that a spec printed for a command.
  const token = randomUUID();
  return {
    start: () => `::stop-commands::${token}\n`,
    file: terminal.file,
    end: (run) => `${terminal.end(run)}::${token}::\n${run.files.flatMap(annotations).join("")}`,
  };
}

function annotations({ file, tests }: FileReport): string[] {
  return tests.flatMap((test) => {
    if (!test.failure) return [];
    // Only a file of the repository can be annotated.
    const inRepository = test.failure.stack.find((frame) => !/^\.\.\/|(^|\/)node_modules\//.test(frame.file));
    const place = inRepository ?? { file, line: test.line ?? 1 };
    const title = escapeProperty(oneLine(fullName(test)));
    const message = escapeData(explain(test, test.failure));
    return `::error file=${escapeProperty(place.file)},line=${place.line},title=${title}::${message}\n`;
  });
}

function escapeData(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

function escapeProperty(text: string): string {
  return text.replace(/[%\r\n:,]/g, encodeURIComponent);
}
