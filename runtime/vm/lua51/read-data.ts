import { type DataEntry, DataWalk } from "../data-walk.ts";
import type { LuaData, LuaPrimitive } from "../vm.ts";
import { type Address, type Thread, TYPE } from "./c-api.ts";
import type { Machine } from "./machine.ts";
import type { Stack } from "./stack.ts";

/** Copies the value that tops the stack, as `LuaData` describes, and pops it. */
export function popData({ c, heap }: Machine, stack: Stack, L: Thread): LuaData {
  const walk = new DataWalk();

  function primitiveAt(value: Address): LuaPrimitive {
    const type = stack.typeAt(value);
    const isPrimitive = type === TYPE.boolean || type === TYPE.number || type === TYPE.string;
    return isPrimitive ? (stack.read(L, value) as LuaPrimitive) : undefined;
  }

  function popAny(): LuaData {
    const value = stack.fromTop(L, 1);
    const data = stack.typeAt(value) === TYPE.table ? walk.table(heap.word(value), readEntries) : primitiveAt(value);
    stack.pop(L, 1);
    return data;
  }

  function readEntries(): DataEntry[] {
    stack.reserve(L, 2);
    const entries: DataEntry[] = [];
    stack.push(L, undefined);
    while (c.lua_next(L, -2)) {
      const value = popAny();
      const key = primitiveAt(stack.fromTop(L, 1));
      entries.push([typeof key === "boolean" ? undefined : key, value]);
    }
    return entries;
  }

  const below = c.lua_gettop(L) - 1;
  try {
    return popAny();
  } finally {
    c.lua_settop(L, below);
  }
}
