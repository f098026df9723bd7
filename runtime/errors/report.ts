import { TICKS_PER_SECOND } from "../engine/clock.ts";
import { terminalSafe } from "../terminal-safe.ts";
import { ScriptError, type ScriptErrorDetails, type SourceLocation, type TracebackFrame } from "./script-error.ts";

const LONGEST_SOURCE_LINE = 200;
const MOST_FRAMES = 24;

export function scriptError(details: ScriptErrorDetails): ScriptError {
  return new ScriptError(terminalSafe(report(details)), details);
}

export function formatLocation({ mod, file, line }: SourceLocation): string {
  return `${mod === undefined ? "" : `${mod}/`}${file}:${line}`;
}

function report({ reason, location, sourceLine, traceback, entity, tick }: ScriptErrorDetails): string {
  const lines = [location === undefined ? reason : `${formatLocation(location)}: ${reason}`];
  if (location !== undefined && sourceLine !== undefined) {
    lines.push(`    ${location.line} | ${sourceLine.trim().slice(0, LONGEST_SOURCE_LINE)}`);
  }
  if (location?.mod !== undefined) lines.push(`  mod:    ${location.mod}`);
  if (entity !== undefined) lines.push(`  entity: ${entity.prefab ?? "no prefab yet"} (GUID ${entity.guid})`);
  lines.push(
    `  tick:   ${tick === undefined ? "0 (while loading)" : `${tick} (${(tick / TICKS_PER_SECOND).toFixed(2)} s)`}`,
  );
  if (traceback.length > 0) lines.push("  traceback:", ...tracebackLines(traceback).map((line) => `    ${line}`));
  return lines.join("\n");
}

function tracebackLines(frames: readonly TracebackFrame[]): string[] {
  const runs: { text: string; count: number }[] = [];
  for (const frame of frames) {
    const text = `${formatLocation(frame)}${frame.name === undefined ? "" : ` in ${frame.name}`}`;
    const last = runs.at(-1);
    if (last?.text === text) last.count++;
    else runs.push({ text, count: 1 });
  }
  const lines = runs.slice(0, MOST_FRAMES).map(({ text, count }) => (count > 1 ? `${text} (recursing)` : text));
  return runs.length > MOST_FRAMES ? [...lines, "..."] : lines;
}
