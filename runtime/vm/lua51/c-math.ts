/**
 * The C library's transcendental functions, for Fengari. JavaScript's differ from them in the last bit, and between
 * versions of Node, which is enough to make two runs drift apart: its `10 ** -4` is not even 0.0001.
 */
import { type CFunction, TYPE } from "./c-api.ts";
import { THREAD_BASE, THREAD_TOP, VALUE_SIZE, VALUE_TYPE } from "./layout.ts";
import { Machine } from "./machine.ts";

type MathFunction = (x: number, y?: number) => number;

let shared: Machine | undefined;

/** An interpreter that runs no Lua code. It only holds the `math` table, on its stack. */
function mathMachine(): Machine {
  if (!shared) {
    shared = new Machine({ seconds: Infinity, memoryMegabytes: Infinity });
    shared.c.luaopen_math(shared.mainThread);
  }
  return shared;
}

function bind(name: string): MathFunction {
  const { c, heap, mainThread: L } = mathMachine();
  const key = c.malloc(name.length + 1);
  heap.write(key, `${name}\0`);
  c.lua_getfield(L, 1, key);
  const run: CFunction = c.__indirect_function_table.get(c.lua_tocfunction(L, -1));
  c.lua_settop(L, 1);

  // A thread of its own, whose stack always starts with two numbers.
  const thread = c.lua_newthread(L);
  c.luaL_ref(L, 1);
  const first = heap.word(thread + THREAD_BASE);
  const [second, result] = [first + VALUE_SIZE, first + 2 * VALUE_SIZE];
  for (const slot of [first, second]) heap.setWord(slot + VALUE_TYPE, TYPE.number);
  return (x, y = 0) => {
    heap.doubles[first >> 3] = x;
    heap.doubles[second >> 3] = y;
    heap.setWord(thread + THREAD_TOP, result);
    run(thread);
    return heap.double(result);
  };
}

/** `math[name]` of Lua 5.1. The interpreter is loaded at the first call of any. */
export function cMath(name: string): MathFunction {
  let bound: MathFunction | undefined;
  return (x, y) => {
    bound ??= bind(name);
    return bound(x, y);
  };
}
