import { ScriptFault } from "../../errors.ts";
import type { LuaData } from "../../vm.ts";
import type { Entry, FengariString, Table, Value } from "../internals.ts";
import { textOf } from "../values/lua-string.ts";
import { getItem } from "../values/table.ts";
import { keyType } from "../values/traversal.ts";
import { asText, BOOLEAN, basicType, NUMBER, STRING, TABLE } from "../values/value.ts";

const MAX_DEPTH = 200;

/** Copies a value as `LuaData` describes. `onTable` can stop a copy that shared tables make enormous. */
export function readData(root: Value, onTable: () => void): LuaData {
  const ancestors: Table[] = [];

  function read(value: Value): LuaData {
    if (value.type === STRING) return asText(value);
    if (value.type === BOOLEAN || basicType(value) === NUMBER) return value.value as boolean | number;
    if (value.type !== TABLE || ancestors.includes(value.value as Table)) return undefined;
    if (ancestors.length === MAX_DEPTH) throw new ScriptFault(`table is nested more than ${MAX_DEPTH} deep`);
    onTable();
    ancestors.push(value.value as Table);
    const data = readTable(value.value as Table);
    ancestors.pop();
    return data;
  }

  function readTable(table: Table): LuaData {
    const entries: Entry[] = [];
    for (let entry = table.f; entry; entry = entry.n) entries.push(entry);
    if (entries.every((_, index) => table.strong.has(index + 1))) {
      return entries.map((_, index) => read(getItem(table, index + 1)));
    }
    const fields: [string, LuaData][] = [];
    for (const entry of entries) {
      const type = keyType(entry);
      if (type === STRING) fields.push([textOf(entry.key.value as FengariString), read(entry.value)]);
      else if (type === NUMBER) fields.push([String(entry.key.value), read(entry.value)]);
    }
    return Object.fromEntries(fields.sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0)));
  }

  return read(root);
}
