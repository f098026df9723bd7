import { type DataEntry, DataWalk } from "../../data-walk.ts";
import type { LuaData } from "../../vm.ts";
import type { Entry, FengariString, Table, Value } from "../internals.ts";
import { textOf } from "../values/lua-string.ts";
import { keyType } from "../values/traversal.ts";
import { asText, BOOLEAN, basicType, NUMBER, STRING, TABLE } from "../values/value.ts";

/** Copies a value as `LuaData` describes. */
export function readData(value: Value, walk = new DataWalk()): LuaData {
  if (value.type === STRING) return asText(value);
  if (value.type === BOOLEAN || basicType(value) === NUMBER) return value.value as boolean | number;
  if (value.type !== TABLE) return undefined;
  return walk.table(value.value, () => {
    const entries: DataEntry[] = [];
    for (let entry = (value.value as Table).f; entry; entry = entry.n) {
      entries.push([keyOf(entry), readData(entry.value, walk)]);
    }
    return entries;
  });
}

function keyOf(entry: Entry): DataEntry[0] {
  if (keyType(entry) === STRING) return textOf(entry.key.value as FengariString);
  return keyType(entry) === NUMBER ? (entry.key.value as number) : undefined;
}
