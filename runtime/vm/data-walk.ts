import { ScriptFault } from "./errors.ts";
import type { Bytes, LuaData } from "./vm.ts";

const MAX_DEPTH = 200;
/** A table that is shared is copied each time it is met, so a few dozen can stand for billions of values. */
const MAX_VALUES = 2_000_000;

/** A key that is neither a number nor a string is `undefined`. */
export type DataEntry = readonly [key: number | Bytes | undefined, value: LuaData];

/** One copy of a Lua value into `LuaData`: the rules and limits that both VMs share. */
export class DataWalk {
  private readonly ancestors: unknown[] = [];
  private values = 0;

  /** `identity` tells the table from all others. */
  table(identity: unknown, readEntries: () => DataEntry[]): LuaData {
    const { ancestors } = this;
    if (ancestors.includes(identity)) return undefined;
    if (ancestors.length === MAX_DEPTH) throw new ScriptFault(`table is nested more than ${MAX_DEPTH} deep`);
    ancestors.push(identity);
    const entries = readEntries();
    ancestors.pop();
    this.values += entries.length;
    if (this.values > MAX_VALUES) throw new ScriptFault(`table holds more than ${MAX_VALUES} values`);
    return toArray(entries) ?? toObject(entries);
  }
}

function toArray(entries: readonly DataEntry[]): LuaData[] | undefined {
  const items = new Array<LuaData>(entries.length);
  for (const [key, value] of entries) {
    if (typeof key !== "number" || !Number.isInteger(key) || key < 1 || key > entries.length) return undefined;
    items[key - 1] = value;
  }
  return items;
}

function toObject(entries: readonly DataEntry[]): LuaData {
  const named = entries.filter(([key]) => key !== undefined).map(([key, value]) => [String(key), value] as const);
  return Object.fromEntries(named.sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0)));
}
