import { ScriptFault } from "../errors.ts";
import type { LuaData, LuaPrimitive } from "../vm.ts";
import { type Address, type Thread, TYPE } from "./c-api.ts";
import type { Machine } from "./machine.ts";
import type { Stack } from "./stack.ts";

const MAX_DEPTH = 200;

type Entry = readonly [key: LuaPrimitive, value: LuaData];

/** Copies the value that tops the stack, as `LuaData` describes, and pops it. */
export function popData(machine: Machine, stack: Stack, L: Thread): LuaData {
  const ancestors: Address[] = [];

  function primitiveAt(value: Address): LuaPrimitive {
    const type = stack.typeAt(value);
    const isPrimitive = type === TYPE.boolean || type === TYPE.number || type === TYPE.string;
    return isPrimitive ? (stack.read(L, value) as LuaPrimitive) : undefined;
  }

  function popAny(): LuaData {
    const value = stack.fromTop(L, 1);
    const data = stack.typeAt(value) === TYPE.table ? copyTable(machine.heap.word(value)) : primitiveAt(value);
    stack.pop(L, 1);
    return data;
  }

  function copyTable(table: Address): LuaData {
    if (ancestors.includes(table)) return undefined;
    if (ancestors.length === MAX_DEPTH) throw new ScriptFault(`table is nested more than ${MAX_DEPTH} deep`);
    ancestors.push(table);
    stack.reserve(L, 2);
    const entries: Entry[] = [];
    stack.push(L, undefined);
    while (machine.c.lua_next(L, -2)) {
      const value = popAny();
      entries.push([primitiveAt(stack.fromTop(L, 1)), value]);
    }
    ancestors.pop();
    return toArray(entries) ?? toObject(entries);
  }

  function toObject(entries: readonly Entry[]): LuaData {
    const named = entries
      .filter(([key]) => typeof key === "string" || typeof key === "number")
      .map(([key, value]) => [String(key), value] as const);
    return Object.fromEntries(named.sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0)));
  }

  return popAny();
}

function toArray(entries: readonly Entry[]): LuaData[] | undefined {
  const items = new Array<LuaData>(entries.length);
  for (const [key, value] of entries) {
    if (typeof key !== "number" || !Number.isInteger(key) || key < 1 || key > entries.length) return undefined;
    items[key - 1] = value;
  }
  return items;
}
