import { resolve } from "node:path";
import libCoverage, { type FileCoverageData } from "istanbul-lib-coverage";
import libReport from "istanbul-lib-report";
import reports from "istanbul-reports";
import { writeFileAtomically } from "../../files/atomic-write.ts";
import { readBinaryFile } from "../../files/read-text-file.ts";
import { decodeSource, decodeText } from "../../files/source-encoding.ts";
import { InputError } from "../../input-error.ts";
import { parse } from "../../syntax/parser.ts";
import { terminalSafe } from "../../terminal-safe.ts";
import { bufferToBytes } from "../../vm/bytes.ts";
import { LuaSyntaxError } from "../../vm/errors.ts";
import { displayPath } from "../display-path.ts";
import type { Settings, SpecFile } from "../job.ts";
import { brainReport } from "./brains.ts";
import type { CoverageData } from "./data.ts";
import { stepsOf } from "./executable.ts";
import { sourcesOf } from "./sources.ts";

/** Writes lcov.info, index.html and brains.txt into the folder, and gives the text for the terminal. */
export function reportCoverage(
  data: CoverageData,
  specs: readonly SpecFile[],
  { cwd }: Settings,
  folder: string,
): string {
  const sources = sourcesOf(specs);
  const coverageMap = libCoverage.createCoverageMap();
  const remarks: string[] = [];
  for (const path of sources) {
    try {
      coverageMap.addFileCoverage(fileCoverage(path, data.lines.get(path)));
    } catch (error) {
      if (!(error instanceof LuaSyntaxError)) throw error;
      remarks.push(`${displayPath(path, cwd)} is left out: it has a syntax error on line ${error.line}.\n`);
    }
  }

  const dir = resolve(cwd, folder);
  const brains = brainReport(data, sources, cwd);
  writeFileAtomically(resolve(dir, "brains.txt"), brains);
  const context = libReport.createContext({ dir, coverageMap, sourceFinder: (path) => decodeText(sourceOf(path)) });
  try {
    reports.create("lcovonly", { projectRoot: cwd }).execute(context);
    reports.create("html").execute(context);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === undefined) throw error;
    throw new InputError(`Cannot write the coverage report in ${folder}: ${(error as Error).message}`);
  }
  const ending = `LCOV and HTML reports are in ${displayPath(dir, cwd)}.\n`;
  return terminalSafe(
    ["", lineTable(coverageMap, cwd) + remarks.join(""), ...(brains ? [brains] : []), ending].join("\n"),
  );
}

function sourceOf(path: string): Uint8Array {
  return decodeSource(readBinaryFile(path));
}

function fileCoverage(path: string, counts?: ReadonlyMap<number, number>): FileCoverageData {
  const text = bufferToBytes(sourceOf(path)).replace(/^#.*/, "");
  const rows = text.split(/\r\n|\n|\r/);
  const coverage: FileCoverageData = { path, statementMap: {}, s: {}, fnMap: {}, f: {}, branchMap: {}, b: {} };
  for (const [id, { line, lines }] of stepsOf(parse(text, path)).entries()) {
    const row = rows[line - 1] ?? "";
    coverage.statementMap[id] = {
      start: { line, column: Math.max(row.search(/\S/), 0) },
      end: { line, column: row.length },
    };
    // VMs report the first line of a long statement again as they come back to it, and some never report it.
    coverage.s[id] = counts?.get(line) ?? lines.reduce((most, other) => Math.max(most, counts?.get(other) ?? 0), 0);
  }
  return coverage;
}

/** istanbul's own table would claim full coverage of functions and branches, which are not counted. */
function lineTable(coverageMap: libCoverage.CoverageMap, cwd: string): string {
  const row = (name: string, { covered, total }: libCoverage.Totals, missed = "") => {
    const percent = total === 0 ? 100 : Math.floor((covered / total) * 1000) / 10;
    return [name, `${covered}/${total}`, `${percent.toFixed(1)}%`, missed];
  };
  const files = coverageMap.files().map((path) => {
    const file = coverageMap.fileCoverageFor(path);
    return row(displayPath(path, cwd), file.toSummary().lines, missedRanges(file.getLineCoverage()));
  });
  const rows = [["File", "Lines", "", "Never ran"], ...files, row("All", coverageMap.getCoverageSummary().lines)];
  const widths = [0, 1, 2].map((column) => Math.max(...rows.map((cells) => cells[column]?.length ?? 0)));
  const align = (cell: string, column: number) => cell[column === 0 ? "padEnd" : "padStart"](widths[column] ?? 0);
  return rows.map((cells) => `${cells.map(align).join("  ").trimEnd()}\n`).join("");
}

function missedRanges(counts: Readonly<Record<number, number>>): string {
  const MOST_RANGES = 8;
  const ranges: [number, number][] = [];
  let open: [number, number] | undefined;
  for (const [line, count] of Object.entries(counts)) {
    if (count > 0) open = undefined;
    else if (open) open[1] = Number(line);
    else {
      open = [Number(line), Number(line)];
      ranges.push(open);
    }
  }
  const texts = ranges.slice(0, MOST_RANGES).map(([first, last]) => (first === last ? first : `${first}-${last}`));
  return [...texts, ...(ranges.length > MOST_RANGES ? ["..."] : [])].join(", ");
}
