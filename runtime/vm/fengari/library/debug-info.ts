/** `debug.getinfo` and `debug.traceback`. */
import { chunkLabel, LABEL_SIZE } from "../../../syntax/chunk-label.ts";
import type { Bytes } from "../../vm.ts";
import { calledAs, calleeOf, closureOf, type Level, levelAt, levels, lineOf } from "../execution/frames.ts";
import { argument, argumentCount, give, giveNil, giveValue } from "../execution/stack.ts";
import { append, giveString } from "../execution/strings.ts";
import type { Table, Thread, Value } from "../internals.ts";
import { newTable, setField, setItem } from "../values/table.ts";
import {
  asNumber,
  asText,
  booleanValue,
  isFunction,
  NIL,
  nil,
  numberValue,
  stringValue,
  TABLE,
  THREAD,
  tableValue,
} from "../values/value.ts";
import { badArgument, checkText } from "./checks.ts";

/** A long traceback shows the levels below this, and its last few. */
const FIRST_LEVELS = 12;
const LAST_LEVELS = 10;

/** The thread that a debug function is asked about, and the index of the argument after it. */
export function threadArgument(L: Thread): [thread: Thread, next: number] {
  const { type, value } = argument(L, 1);
  return type === THREAD ? [value as Thread, 2] : [L, 1];
}

interface Origin {
  readonly source: Bytes;
  readonly what: "Lua" | "main" | "C" | "tail";
  readonly linedefined: number;
  readonly lastlinedefined: number;
}

/** A level lost to a tail call has nil for its function. */
function originOf(callee: Value): Origin {
  const proto = closureOf(callee)?.p;
  if (proto) {
    const { chunkName: source, linedefined, lastlinedefined } = proto;
    return { source, what: linedefined === 0 ? "main" : "Lua", linedefined, lastlinedefined };
  }
  const isLost = callee.type === NIL;
  return {
    source: isLost ? "=(tail call)" : "=[C]",
    what: isLost ? "tail" : "C",
    linedefined: -1,
    lastlinedefined: -1,
  };
}

function activeLines(L: Thread, callee: Value): Value {
  const lines = closureOf(callee)?.p.lineinfo;
  if (!lines) return nil;
  const table = newTable(L);
  for (const line of lines) setItem(table, line, booleanValue(true));
  return tableValue(table);
}

function describe(L: Thread, options: string, thread: Thread, callee: Value, level: Level | undefined): Table {
  const info = newTable(L);
  const set = (name: string, value: Value): void => setField(L, info, name, value);
  if (options.includes("S")) {
    const { source, what, linedefined, lastlinedefined } = originOf(callee);
    set("source", stringValue(source));
    set("short_src", stringValue(chunkLabel(source, LABEL_SIZE.running)));
    set("linedefined", numberValue(linedefined));
    set("lastlinedefined", numberValue(lastlinedefined));
    set("what", stringValue(what));
  }
  if (options.includes("l")) set("currentline", numberValue((level && lineOf(level)) ?? -1));
  if (options.includes("u")) set("nups", numberValue((closureOf(callee)?.upvals.length ?? 1) - 1));
  if (options.includes("n")) {
    const called = level === "tail" ? { name: "", kind: "" } : level && calledAs(thread, level);
    set("name", called ? stringValue(called.name) : nil);
    set("namewhat", stringValue(called?.kind ?? ""));
  }
  if (options.includes("L")) set("activelines", activeLines(L, callee));
  if (options.includes("f")) set("func", callee);
  return info;
}

export function getinfo(L: Thread): number {
  const [thread, first] = threadArgument(L);
  const options = checkText(L, first + 1, "flnSu");
  const subject = argument(L, first);
  const depth = asNumber(subject);
  if (depth === undefined && !isFunction(subject)) badArgument(L, first, "function or level expected");
  const level = depth === undefined ? undefined : levelAt(thread, Math.trunc(depth));
  if (depth !== undefined && !level) return giveNil(L);
  if (/[^SlunLf]/.test(options)) badArgument(L, first + 1, "invalid option");
  return give(L, TABLE, describe(L, options, thread, level ? calleeOf(thread, level) : subject, level));
}

function tracebackLine(thread: Thread, level: Level): Bytes {
  const { source, what, linedefined } = originOf(calleeOf(thread, level));
  const label = chunkLabel(source, LABEL_SIZE.running);
  const line = lineOf(level);
  const place = line === undefined ? `${label}:` : `${label}:${line}:`;
  const name = calledAs(thread, level)?.name;
  if (name !== undefined) return `${place} in function '${name}'`;
  if (what === "main") return `${place} in main chunk`;
  return what === "Lua" ? `${place} in function <${label}:${linedefined}>` : `${place} ?`;
}

export function traceback(L: Thread): number {
  const [thread, first] = threadArgument(L);
  const message = argumentCount(L) < first ? undefined : argument(L, first);
  const heading = message && asText(message);
  if (message && heading === undefined) return giveValue(L, message);

  const from = Math.trunc(asNumber(argument(L, first + 1)) ?? (thread === L ? 1 : 0));
  const all = from < 0 ? [] : [...levels(thread)];
  const gap = Math.max(from, FIRST_LEVELS);
  const show = (start: number, end?: number): Bytes[] =>
    all.slice(start, end).map((level) => tracebackLine(thread, level));
  const lines = all.length > gap + LAST_LEVELS + 1 ? [...show(from, gap), "...", ...show(-LAST_LEVELS)] : show(from);
  const text = ["stack traceback:", ...lines].join("\n\t");
  return giveString(L, heading === undefined ? text : append(L, heading, `\n${text}`));
}
