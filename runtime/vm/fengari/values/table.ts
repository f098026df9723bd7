import type { Bytes } from "../../vm.ts";
import { type Entry, ltable, type Table, type Thread, type Value } from "../internals.ts";
import { intern } from "./lua-string.ts";
import { nil, stringValue } from "./value.ts";

/** What we note on one of Fengari's tables. */
export interface LuaTable extends Table {
  /** How many slots Lua 5.1 gave the positional fields of a constructor that left nils among them. */
  slots?: number;
  /** The entry that a traversal last gave, and its key. */
  cursor?: Entry;
  cursorKey?: unknown;
}

/** Adds all notes at once, so that V8 meets only two shapes of table. */
export function withNotes(table: LuaTable): LuaTable {
  if (!("cursor" in table)) {
    table.slots = undefined;
    table.cursor = undefined;
    table.cursorKey = undefined;
  }
  return table;
}

export function newTable(L: Thread): Table {
  return new ltable.Table(L);
}

export function getItem(table: Table, index: number): Value {
  return table.strong.get(index)?.value ?? nil;
}

export function setItem(table: Table, index: number, value: Value): void {
  ltable.luaH_setint(table, index, value);
}

export function getField(table: Table, name: Bytes): Value {
  return ltable.luaH_getstr(table, intern(name));
}

export function rawSet(L: Thread, table: Table, key: Value, value: Value): void {
  ltable.luaH_setfrom(L, table, key, value);
  table.flags = 0;
}

export function setField(L: Thread, table: Table, name: Bytes, value: Value): void {
  rawSet(L, table, stringValue(name), value);
}

/**
 * The `#` of a table. With holes there are several right answers, and Lua 5.1's depends on the size of its array
 * part: that of the constructor if we know it, and otherwise the power of two that appending would have reached.
 */
export function lengthOf(table: LuaTable): number {
  const entries = table.strong;
  const count = entries.size;
  let absent = table.slots;
  if (absent === undefined) {
    if (count === 0 || (entries.has(count) && !entries.has(count + 1))) return count;
    absent = 2 ** (32 - Math.clz32(count - 1));
  }
  let present = 0;
  for (let step = 1; entries.has(absent); step *= 2) {
    present = absent;
    absent += step;
    // Only a table built to mislead gets this far.
    if (step > count * 4) return countFromOne(table);
  }
  while (absent - present > 1) {
    const middle = Math.floor((present + absent) / 2);
    if (entries.has(middle)) present = middle;
    else absent = middle;
  }
  return present;
}

function countFromOne(table: Table): number {
  let length = 0;
  while (table.strong.has(length + 1)) length++;
  return length;
}
