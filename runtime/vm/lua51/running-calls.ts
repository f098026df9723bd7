/** Reads memory and calls no C code, because it runs in the middle of some: even while a stack or a table moves. */
import type { Bytes, RunningCall } from "../vm.ts";
import { type Address, type Thread, TYPE } from "./c-api.ts";
import type { Heap } from "./heap.ts";
import * as at from "./layout.ts";

const WORD = 4;
/** A longer string is no name, and may be the remains of a freed one. */
const LONGEST_NAME = 256;

export function runningCalls(heap: Heap, L: Thread): RunningCall[] {
  const calls: RunningCall[] = [];
  const first = heap.word(L + at.THREAD_FIRST_FRAME);
  for (let frame = heap.word(L + at.THREAD_FRAME); frame > first; frame -= at.FRAME_SIZE) {
    const closure = luaClosureIn(heap, heap.word(frame + at.FRAME_FUNCTION));
    if (closure !== undefined) calls.push(describe(heap, closure, heap.word(frame + at.FRAME_BASE)));
  }
  return calls;
}

function describe(heap: Heap, closure: Address, base: Address): RunningCall {
  const prototype = heap.word(closure + at.LUA_CLOSURE_PROTOTYPE);
  return {
    source: sourceOf(heap, closure),
    definedAt: heap.word(prototype + at.PROTOTYPE_FIRST_LINE),
    fromFirstParameter: (path) =>
      heap.bytes[prototype + at.PROTOTYPE_PARAMETER_COUNT] ? follow(heap, base, path) : undefined,
    fromUpvalue: (name, path) => follow(heap, upvalue(heap, closure, name), path),
  };
}

function luaClosureIn(heap: Heap, value: Address): Address | undefined {
  const closure = heap.word(value);
  return typeAt(heap, value) === TYPE.function && heap.bytes[closure + at.CLOSURE_IS_C] === 0 ? closure : undefined;
}

function sourceOf(heap: Heap, closure: Address): Bytes {
  return heap.luaString(heap.word(heap.word(closure + at.LUA_CLOSURE_PROTOTYPE) + at.PROTOTYPE_SOURCE));
}

function upvalue(heap: Heap, closure: Address, name: Bytes): Address {
  const names = heap.word(heap.word(closure + at.LUA_CLOSURE_PROTOTYPE) + at.PROTOTYPE_UPVALUE_NAMES);
  for (let index = 0; index < (heap.bytes[closure + at.CLOSURE_UPVALUE_COUNT] as number); index++) {
    if (spells(heap, heap.word(names + index * WORD), name))
      return heap.word(heap.word(closure + at.LUA_CLOSURE_UPVALUES + index * WORD) + at.UPVALUE_VALUE);
  }
  return at.NIL;
}

function follow(heap: Heap, start: Address, path: readonly Bytes[]): Bytes | undefined {
  const value = path.reduce((holder, name) => field(heap, holder, name), start);
  const closure = luaClosureIn(heap, value);
  if (closure !== undefined) return sourceOf(heap, closure);
  const string = heap.word(value);
  const isName = typeAt(heap, value) === TYPE.string && heap.word(string + at.STRING_LENGTH) >>> 0 <= LONGEST_NAME;
  return isName ? heap.luaString(string) : undefined;
}

function field(heap: Heap, holder: Address, name: Bytes): Address {
  if (typeAt(heap, holder) !== TYPE.table) return at.NIL;
  const table = heap.word(holder);
  const nodes = heap.word(table + at.TABLE_NODES);
  const end = nodes + (at.NODE_SIZE << (heap.bytes[table + at.TABLE_NODES_LOG] as number));
  for (let node = nodes; node < end; node += at.NODE_SIZE) {
    const key = node + at.VALUE_SIZE;
    if (typeAt(heap, key) === TYPE.string && spells(heap, heap.word(key), name)) return node;
  }
  return at.NIL;
}

function spells(heap: Heap, string: Address, name: Bytes): boolean {
  return heap.word(string + at.STRING_LENGTH) === name.length && heap.luaString(string) === name;
}

function typeAt(heap: Heap, value: Address): number {
  return heap.word(value + at.VALUE_TYPE);
}
