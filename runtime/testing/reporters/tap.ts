import { type FileReport, fileTitle, fullName, type TestResult } from "../results.ts";
import { explain, oneLine } from "./explain.ts";
import type { Reporter } from "./reporter.ts";

/** TAP version 13, with the plan at the end and a YAML block for each failure. */
export function tapReporter(): Reporter {
  let count = 0;

  function testLines(report: FileReport, test: TestResult): string[] {
    const name = escapeTap(report.variant ? `${fullName(test)} [${report.variant}]` : fullName(test));
    const point = `${++count} - ${name}`;
    if (test.status === "passed") return [`ok ${point}`];
    if (!test.failure) return [`ok ${point} # SKIP ${escapeTap(test.reason || "pending")}`];
    const facts = {
      message: test.failure.message,
      severity: test.failure.kind === "assertion" ? "fail" : "error",
      file: report.file,
      line: test.line,
      seed: test.seed,
      details: explain(test, test.failure),
    };
    const known = Object.entries(facts).filter(([, value]) => value !== undefined);
    return [`not ok ${point}`, "  ---", ...known.map(([key, value]) => `  ${key}: ${yamlScalar(value)}`), "  ..."];
  }

  return {
    start: () => "TAP version 13\n",
    file(report) {
      const comments = [fileTitle(report), ...report.output.flatMap((line) => line.split("\n"))];
      const lines = comments.map((comment) => `# ${oneLine(comment)}`);
      return `${[...lines, ...report.tests.flatMap((test) => testLines(report, test))].join("\n")}\n`;
    },
    end: () => `1..${count}\n`,
  };
}

/** A bare `#` would start a directive, and busted's tags begin with one. */
function escapeTap(text: string): string {
  return oneLine(text).replace(/[\\#]/g, "\\$&");
}

/** JSON is YAML, but for the few characters that YAML wants escaped and JSON does not. */
function yamlScalar(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\u007f-\u009f\u2028\u2029\ufffe\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
