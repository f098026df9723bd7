import { TICKS_PER_SECOND } from "../../runtime/engine/clock.ts";
import { ScriptFault } from "../../runtime/vm/errors.ts";
import type { Bytes, LuaData, LuaInput, Results } from "../../runtime/vm/vm.ts";
import { answers, simulated } from "../declaration/methods.ts";
import { number, optional, string, table } from "../declaration/parameters.ts";
import type { FunctionsBinding } from "../declaration/types.ts";
import type { Host } from "../host.ts";
import { failure } from "./file-errors.ts";
import { createFile, pathOf } from "./memory-files.ts";
import { dayOfYear, strftime } from "./strftime.ts";

/** Each look at the clock moves it on by this many seconds, so that a loop which waits on it ends. */
const CREEP = 1e-5;
const LONGEST_FORMAT = 2 ** 16;

export const os: FunctionsBinding = {
  table: "os",
  summary: "Time comes from the simulation and is in UTC. Files are those written in memory. No process can be run.",
  functions: {
    clock: simulated("Seconds since the world began.", { returns: "number" }, (host) => readClock(host)),
    time: simulated(
      "Seconds since 1970: now, or at the given date.",
      { takes: [optional(table("date"))], returns: "number?" },
      (host, _, date) => (date === undefined ? now(host) : timeOf({ ...date } as Record<Bytes, LuaData>)),
    ),
    date: simulated(
      'Formats a time as `strftime` does, or as a table for `"*t"`.',
      { takes: [optional(string("format")), optional(number("time"))], returns: "string|table|nil" },
      (host, _, format = "%c", time = now(host)) => formatTime(format.replace(/^!/, ""), time),
    ),
    difftime: simulated(
      "Whole seconds from one time to another.",
      { takes: [number("later"), optional(number("earlier"))], returns: "number" },
      (_host, _, later, earlier = 0) => Math.trunc(later) - Math.trunc(earlier),
    ),
    remove: simulated(
      "Deletes a file that a script wrote.",
      { takes: [string("path")], returns: "true?, string? problem" },
      (host, _, name) => host.engine.written.delete(pathOf(name)) || refusal(host, name),
    ),
    rename: simulated(
      "Renames a file that a script wrote.",
      { takes: [string("from"), string("to")], returns: "true?, string? problem" },
      (host, _, from, to) => rename(host, from, to),
    ),
    tmpname: simulated("Makes an empty file in memory and gives its name.", { returns: "string" }, newTemporaryFile),
    getenv: answers(undefined),
    setlocale: answers("C"),
  },
};

function readClock({ engine }: Host): number {
  return engine.tick / TICKS_PER_SECOND + engine.clockReads++ * CREEP;
}

function now(host: Host): number {
  return Math.floor(host.engine.epoch + readClock(host));
}

function timeOf(fields: Record<Bytes, LuaData>): number | null {
  function field(key: string, fallback?: number): number {
    const given = fields[key];
    const value = typeof given === "string" && given.trim() !== "" ? Number(given) : given;
    if (typeof value === "number" && !Number.isNaN(value)) return value;
    if (fallback === undefined) throw new ScriptFault(`field '${key}' missing in date table`);
    return fallback;
  }

  const [day, month, year] = [field("day"), field("month"), field("year")];
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  const milliseconds = date.setUTCHours(field("hour", 12), field("min", 0), field("sec", 0));
  return Number.isNaN(milliseconds) ? null : milliseconds / 1000;
}

function formatTime(format: Bytes, time: number): LuaInput {
  if (format.length > LONGEST_FORMAT) throw new ScriptFault("bad argument #1 to 'date' (format too long)");
  const date = new Date(Math.trunc(time) * 1000);
  if (Number.isNaN(date.getTime())) return null;
  if (format !== "*t") return strftime(format, date);
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    min: date.getUTCMinutes(),
    sec: date.getUTCSeconds(),
    wday: date.getUTCDay() + 1,
    yday: dayOfYear(date),
    isdst: false,
  };
}

function rename(host: Host, from: Bytes, to: Bytes): true | Results {
  const { written } = host.engine;
  const contents = written.get(pathOf(from));
  if (contents === undefined) return refusal(host, from);
  if (pathOf(to) === "") return failure(from, "absent");
  written.delete(pathOf(from));
  written.set(pathOf(to), contents);
  return true;
}

/** Files on disk are read-only. */
function refusal(host: Host, name: Bytes): Results {
  return failure(name, host.files.isFile(pathOf(name)) ? "denied" : "absent");
}

function newTemporaryFile(host: Host): Bytes {
  for (let serial = 1; ; serial++) {
    const path = `/tmp/lua_${serial}`;
    if (host.engine.written.has(path)) continue;
    createFile(host, path);
    return path;
  }
}
