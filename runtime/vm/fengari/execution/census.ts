import type { Closure, Native, Table, Thread, Userdata, Value } from "../internals.ts";
import type { LuaString } from "../values/lua-string.ts";
import { keyType } from "../values/traversal.ts";
import { CLOSURE, NATIVE, STRING, TABLE, THREAD, USERDATA } from "../values/value.ts";

/** Roughly what V8 takes for each of Fengari's structures. */
const BYTES = { table: 450, entry: 170, closure: 110, slot: 48, string: 64, userdata: 300, thread: 800 };

/** Strings shorter than this are counted at each use, which is cheaper than remembering them. */
const SHARED_STRING = 64;

/** A native function made at run time names the Lua value that it keeps alive. */
export type Holder = Native & { holds?: Value };

/** Estimates the bytes of all that is reachable from the roots, stopping once past `enough`. */
export function census(roots: Iterable<Value>, enough: number): number {
  const seen = new Set<unknown>();
  const pendingTypes: number[] = [];
  const pending: unknown[] = [];
  let total = 0;

  function reach(type: number, value: unknown): void {
    if (value === null || (typeof value !== "object" && type !== NATIVE)) return;
    const length = type === STRING ? (value as LuaString).tsslen() : Infinity;
    if (length < SHARED_STRING) total += length;
    else if (seen.size < seen.add(value).size) {
      pendingTypes.push(type);
      pending.push(value);
    }
  }

  function reachSlots(slots: readonly (Value | undefined)[]): void {
    for (const slot of slots) {
      if (!slot) continue;
      total += BYTES.slot;
      reach(slot.type, slot.value);
    }
  }

  function count(type: number, value: unknown): void {
    if (type === TABLE) {
      total += BYTES.table;
      reach(TABLE, (value as Table).metatable);
      for (let entry = (value as Table).f; entry; entry = entry.n) {
        total += BYTES.entry;
        reach(keyType(entry), entry.key.value);
        reach(entry.value.type, entry.value.value);
      }
    } else if (type === CLOSURE) {
      total += BYTES.closure;
      reachSlots((value as Closure).upvals);
    } else if (type === THREAD) {
      total += BYTES.thread;
      reachSlots((value as Thread).stack);
    } else if (type === USERDATA) {
      total += BYTES.userdata;
      reach(TABLE, (value as Userdata).metatable);
      reachSlots([(value as Userdata).uservalue]);
    } else if (type === NATIVE) reachSlots([(value as Holder).holds]);
    else if (type === STRING) total += BYTES.string + (value as LuaString).tsslen();
  }

  reachSlots([...roots]);
  while (pending.length > 0 && total <= enough) count(pendingTypes.pop() as number, pending.pop());
  return total;
}
