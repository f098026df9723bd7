/** What a function written in JavaScript needs to read its arguments, return results and call back into Lua. */
import type { Bytes } from "../../vm.ts";
import { ldo, lvm, type Thread, TValue, type Value } from "../internals.ts";
import { intern } from "../values/lua-string.ts";
import { BOOLEAN, NIL, NUMBER, nil, STRING } from "../values/value.ts";

const BALLAST_SLOTS = 400;

export function argumentCount(L: Thread): number {
  return L.top - L.ci.funcOff - 1;
}

/** Counted from 1. An absent argument is nil. */
export function argument(L: Thread, index: number): Value {
  const slot = L.ci.funcOff + index;
  return slot < L.top ? (L.stack[slot] as Value) : nil;
}

/** A native function has room for twenty values; `reserve` makes room for more. */
export function push(L: Thread, { type, value }: Value): void {
  L.stack[L.top++] = new TValue(type, value);
}

export function reserve(L: Thread, count: number): void {
  ldo.luaD_checkstack(L, count);
}

/**
 * Fengari deletes the slots that it leaves, and V8 turns an array that is mostly holes into a hash table, which makes
 * every register several times slower. Unused values at the bottom keep the stack dense enough to stay an array.
 */
export function addBallast(L: Thread): void {
  reserve(L, BALLAST_SLOTS);
  ldo.adjust_top(L, L.top + BALLAST_SLOTS);
}

export function pop(L: Thread): Value {
  const value = L.stack[L.top - 1] as Value;
  ldo.adjust_top(L, L.top - 1);
  return value;
}

/** Returns one result. It takes the last argument's slot, because freeing a slot is the slowest part of a call. */
export function give(L: Thread, type: number, value: unknown): 1 {
  if (argumentCount(L) === 0) L.stack[L.top++] = new TValue(type, value);
  else {
    const slot = L.stack[L.top - 1] as Value;
    slot.type = type;
    slot.value = value;
  }
  return 1;
}

export const giveValue = (L: Thread, { type, value }: Value): 1 => give(L, type, value);
export const giveNil = (L: Thread): 1 => give(L, NIL, null);
export const giveBoolean = (L: Thread, value: boolean): 1 => give(L, BOOLEAN, value);
export const giveNumber = (L: Thread, value: number): 1 => give(L, NUMBER, value);
/** For text that is likely to recur; `makeString` is for the rest. */
export const giveName = (L: Thread, text: Bytes): 1 => give(L, STRING, intern(text));

export function giveAll(L: Thread, values: readonly Value[]): number {
  reserve(L, values.length);
  for (const value of values) push(L, value);
  return values.length;
}

/** Calls a value and returns its first result. As in Lua 5.1, the callee cannot yield. */
export function invoke(L: Thread, callee: Value, args: readonly Value[]): Value {
  const slot = L.top;
  reserve(L, args.length + 1);
  push(L, callee);
  for (const value of args) push(L, value);
  ldo.luaD_callnoyield(L, slot, 1);
  return pop(L);
}

/** `object[key]`, with metamethods. */
export function index(L: Thread, object: Value, key: Value): Value {
  push(L, nil);
  lvm.luaV_gettable(L, object, key, L.top - 1);
  return pop(L);
}
