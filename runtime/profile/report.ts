/** The tables that `run --profile` prints. */
import { TICK_SECONDS } from "../engine/clock.ts";
import { oneLine } from "../terminal-safe.ts";
import { toText } from "../vm/bytes.ts";
import type { Frame, FrameReader } from "./frames.ts";
import type { Profiler, Recording, Sample } from "./profiler.ts";
import type { Subjects } from "./subjects.ts";

interface Row {
  readonly name: string;
  total: number;
  self: number;
}

/** For each call of a sample, outermost first, the row that it belongs to. */
type Grouping = (frames: readonly Frame[], sample: Sample) => readonly (string | undefined)[];

const MOST_ROWS = 10;

/** An engine call is its caller's own work. */
function byCode(key: "mod" | "component"): Grouping {
  return (frames) => frames.filter(({ location }) => location).map((frame) => frame[key]);
}

function bySubject(key: keyof Subjects): Grouping {
  return (_, sample) => [sample[key] && toText(sample[key]), undefined];
}

const byFunction: Grouping = (frames) => frames.map(({ name, location }) => (location ? `${name}  ${location}` : name));

export function profileReport({ recordings, ticks }: Profiler, read: FrameReader): string {
  const { loading, simulation } = recordings;
  const lines = [`Loading took ${formatTime(totalOf(loading))}.`];
  lines.push(...table("Mod", loading, read, byCode("mod")));
  if (ticks > 0) {
    const total = totalOf(simulation);
    const { lua, hostFunction, engine } = simulation.milliseconds;
    const pace = (ticks * TICK_SECONDS * 1000) / total;
    lines.push(
      "",
      `Simulating took ${formatTime(total)}: ${(total / ticks).toFixed(2)} ms a tick, ${pace.toFixed(1)} times real time.`,
      `Lua ${share(lua, total)}, its calls to the engine ${share(hostFunction, total)}, the engine's own work ${share(engine, total)}.`,
      ...table("Mod", simulation, read, byCode("mod")),
      ...table("Prefab", simulation, read, bySubject("prefab")),
      ...table("Component", simulation, read, byCode("component")),
      ...table("Brain", simulation, read, bySubject("brain")),
      ...table("Stategraph", simulation, read, bySubject("stategraph")),
      ...table("Function", simulation, read, byFunction, "self"),
    );
  }
  return `${lines.join("\n")}\n`;
}

function table(
  title: string,
  recording: Recording,
  read: FrameReader,
  group: Grouping,
  order: "total" | "self" = "total",
): string[] {
  const rows = tally(recording, read, group).sort((a, b) => b[order] - a[order]);
  if (rows.length === 0) return [];
  const whole = totalOf(recording);
  const hasSelf = rows.some(({ self }) => self > 0);
  const line = (time: string, total: string, self: string, name: string): string =>
    `${time.padStart(10)}${total.padStart(8)}${(hasSelf ? self : "").padStart(8)}  ${oneLine(name)}`;
  return [
    "",
    line("time", "total", "self", title),
    ...rows
      .slice(0, MOST_ROWS)
      .map(({ name, total, self }) => line(formatTime(total), share(total, whole), share(self, whole), name)),
    ...(rows.length > MOST_ROWS ? [line("", "", "", `and ${rows.length - MOST_ROWS} more`)] : []),
  ];
}

function tally({ samples }: Recording, read: FrameReader, group: Grouping): Row[] {
  const rows = new Map<string, Row>();
  for (const sample of samples) {
    const names = group(read(sample), sample);
    for (const name of new Set(names)) {
      if (name === undefined) continue;
      const row = rows.get(name) ?? { name, total: 0, self: 0 };
      rows.set(name, row);
      row.total += sample.milliseconds;
      if (name === names.at(-1)) row.self += sample.milliseconds;
    }
  }
  return [...rows.values()];
}

function totalOf({ milliseconds }: Recording): number {
  return milliseconds.engine + milliseconds.lua + milliseconds.hostFunction;
}

function formatTime(milliseconds: number): string {
  return milliseconds < 10_000 ? `${milliseconds.toFixed(0)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}

function share(part: number, whole: number): string {
  return `${((100 * part) / whole).toFixed(1)}%`;
}
