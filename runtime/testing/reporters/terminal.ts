import picocolors from "picocolors";
import { terminalSafe } from "../../terminal-safe.ts";
import { countOf, type FileReport, fileTitle, fullName, type RunReport, type TestResult } from "../results.ts";
import { explain, indent, oneLine, plural } from "./explain.ts";
import type { Reporter, ReporterOptions } from "./reporter.ts";

/** A line for each file as it ends, then every failure in full, then the totals. */
export function terminalReporter({ colour, verbose }: ReporterOptions): Reporter {
  const { bold, dim, green, red, yellow } = picocolors.createColors(colour);
  const marks = { passed: green("✓"), failed: red("✗"), pending: yellow("-"), listed: " " };

  function counts(files: readonly FileReport[]): string {
    const [failed, pending] = [countOf(files, "failed"), countOf(files, "pending")];
    const parts = [`${countOf(files, "passed")} passed`];
    if (failed > 0) parts.push(red(`${failed} failed`));
    if (pending > 0) parts.push(yellow(`${pending} pending`));
    return parts.join(", ");
  }

  function testLine(test: TestResult): string {
    return `    ${marks[test.status]} ${oneLine(fullName(test))}${test.reason ? dim(` (${oneLine(test.reason)})`) : ""}`;
  }

  function file(report: FileReport): string {
    const lines = report.output.map(terminalSafe);
    if (report.tests.length > 0) {
      const mark = countOf([report], "failed") > 0 ? marks.failed : marks.passed;
      lines.push(`${mark} ${oneLine(fileTitle(report))}  ${counts([report])} ${dim(duration(report.milliseconds))}`);
      lines.push(...report.tests.filter(({ status }) => verbose || status !== "passed").map(testLine));
    }
    return lines.map((line) => `${line}\n`).join("");
  }

  function failures(report: FileReport): string[] {
    return report.tests.flatMap((test) => {
      if (!test.failure) return [];
      const place = oneLine(test.line ? `${report.file}:${test.line}` : report.file);
      return `${red(bold("FAILED"))} ${bold(oneLine(fullName(test)))} ${dim(place)}\n\n${indent(explain(test, test.failure))}`;
    });
  }

  function end(run: RunReport): string {
    const files = new Set(run.files.filter(({ tests }) => tests.length > 0).map((report) => report.file));
    const totals = `${bold(counts(run.files))} in ${plural(files.size, "file")} ${dim(duration(run.milliseconds))}`;
    const summary = [...remarks(run), totals].join("\n");
    return `\n${[...run.files.flatMap(failures), summary].join("\n\n")}\n`;
  }

  return { file, end };
}

function remarks({ snapshots: { written, removed, obsolete, skipped }, shuffleSeed }: RunReport): string[] {
  const lines: string[] = [];
  if (written > 0) lines.push(`Wrote ${plural(written, "snapshot")}.`);
  if (removed > 0) lines.push(`Removed ${plural(removed, "snapshot")} that no test uses.`);
  if (obsolete > 0) lines.push(`No test uses ${plural(obsolete, "snapshot")}; --update removes what is unused.`);
  if (skipped > 0) lines.push(`Did not compare ${plural(skipped, "snapshot")} recorded with another seed.`);
  if (shuffleSeed !== undefined) lines.push(`Shuffled; --shuffle-seed ${shuffleSeed} gives this order again.`);
  return lines;
}

function duration(milliseconds: number): string {
  return milliseconds < 1000 ? `(${Math.round(milliseconds)} ms)` : `(${(milliseconds / 1000).toFixed(1)} s)`;
}
