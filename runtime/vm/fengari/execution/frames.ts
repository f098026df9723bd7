import { chunkLabel, LABEL_SIZE } from "../../../syntax/chunk-label.ts";
import { bufferToBytes } from "../../bytes.ts";
import type { Bytes, StackFrame } from "../../vm.ts";
import type { LinkedProto } from "../compiler/link.ts";
import type { Thread, Value } from "../internals.ts";
import { CALL_FLAGS, type CallInfo, type Closure, lua, STATUS } from "../internals.ts";
import { CLOSURE, nil } from "../values/value.ts";

const MAX_REPORTED_FRAMES = 1000;
const NAME_QUERY = Buffer.from("n");

/** A level of the stack: a call in progress, or the trace that Lua 5.1 keeps of a caller lost to a tail call. */
export type Level = CallInfo | "tail";

/** The levels of a thread from 0, the running function, outwards. */
export function* levels(thread: Thread): Generator<Level> {
  for (let call = thread.ci; call !== thread.base_ci; call = call.previous) {
    yield call;
    if (call.callstatus & CALL_FLAGS.CIST_TAIL) yield "tail";
  }
}

export function levelAt(thread: Thread, depth: number): Level | undefined {
  let remaining = depth;
  for (const level of levels(thread)) if (remaining-- === 0) return level;
  return undefined;
}

export function closureOf(value: Value): Closure<LinkedProto> | undefined {
  return value.type === CLOSURE ? (value.value as Closure<LinkedProto>) : undefined;
}

export function calleeOf(thread: Thread, level: Level): Value {
  if (level === "tail") return nil;
  // While a thread is suspended, Fengari sets the position of the function that yielded aside.
  const isParked = thread.status === STATUS.yielded && level === thread.ci;
  return isParked ? (thread.stack[level.extra] as Value) : level.func;
}

function protoOf(level: Level): LinkedProto | undefined {
  return level !== "tail" && level.callstatus & CALL_FLAGS.CIST_LUA ? closureOf(level.func)?.p : undefined;
}

/** Absent unless the level runs Lua code. */
export function lineOf(level: Level): number | undefined {
  return level === "tail" ? undefined : protoOf(level)?.lineinfo[Math.max(level.l_savedpc - 1, 0)];
}

/** The prefix `chunk:line: ` of an error blamed on that level, or nothing. */
export function position(thread: Thread, depth: number): Bytes {
  const level = levelAt(thread, depth) ?? "tail";
  const proto = protoOf(level);
  return proto ? `${chunkLabel(proto.chunkName, LABEL_SIZE.running)}:${lineOf(level)}: ` : "";
}

/** The name by which the caller reached the function, and what kind of name that is. */
export function calledAs(thread: Thread, level: Level): { name: Bytes; kind: string } | undefined {
  if (level === "tail" || !(level.previous.callstatus & CALL_FLAGS.CIST_LUA)) return undefined;
  const record = new lua.lua_Debug();
  record.i_ci = level;
  lua.lua_getinfo(thread, NAME_QUERY, record);
  const kind = bufferToBytes(record.namewhat);
  if (kind === "for iterator") return { name: "(for generator)", kind: "local" };
  if (!record.name || kind === "metamethod" || kind === "constant" || kind === "hook") return undefined;
  return { name: bufferToBytes(record.name), kind };
}

export function stackFrames(thread: Thread): StackFrame[] {
  const frames: StackFrame[] = [];
  for (const level of levels(thread)) {
    if (level === "tail") continue;
    const line = lineOf(level);
    const name = calledAs(thread, level)?.name;
    const source = protoOf(level)?.chunkName ?? "=[C]";
    if (frames.push({ source, ...(line && { line }), ...(name && { name }) }) === MAX_REPORTED_FRAMES) break;
  }
  return frames;
}
