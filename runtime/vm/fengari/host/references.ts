import { ScriptFault } from "../../errors.ts";
import { type Bytes, type LuaInput, LuaRef, type LuaValue } from "../../vm.ts";
import type { Table, Thread, Value } from "../internals.ts";
import { newTable, rawSet, setItem, withNotes } from "../values/table.ts";
import {
  asText,
  BOOLEAN,
  basicType,
  booleanValue,
  copyOf,
  NIL,
  NUMBER,
  nil,
  numberValue,
  STRING,
  stringValue,
  tableValue,
} from "../values/value.ts";

/** Converts between the host's values and Lua's, and keeps alive what the host refers to. */
export class References {
  readonly slots: Value[] = [];
  readonly free: number[] = [];

  constructor(private readonly L: Thread) {}

  hold(value: Value): LuaRef {
    const slot = this.free.pop() ?? this.slots.length;
    this.slots[slot] = copyOf(value);
    return new LuaRef(slot);
  }

  release({ slot }: LuaRef): void {
    if ((this.slots[slot] ?? nil) === nil) return;
    this.slots[slot] = nil;
    this.free.push(slot);
  }

  toHost(value: Value): LuaValue {
    if (value.type === NIL) return undefined;
    if (value.type === STRING) return asText(value) as Bytes;
    return value.type === BOOLEAN || basicType(value) === NUMBER ? (value.value as boolean | number) : this.hold(value);
  }

  /** The result may be shared, so it is to be copied and not changed. */
  toLua(input: LuaInput): Value {
    if (typeof input === "number") return numberValue(input);
    if (typeof input === "string") return stringValue(input);
    if (typeof input === "boolean") return booleanValue(input);
    if (input === undefined || input === null) return nil;
    if (input instanceof LuaRef) return this.slots[input.slot] ?? nil;
    const table = newTable(this.L);
    if (Array.isArray(input)) {
      for (let index = 0; index < input.length; index++) setItem(table, index + 1, this.toLua(input[index]));
      if (table.strong.size < input.length) withNotes(table).slots = input.length;
    } else {
      for (const [key, value] of input instanceof Map ? input : Object.entries(input)) this.store(table, key, value);
    }
    return tableValue(table);
  }

  store(table: Table, key: LuaInput, value: LuaInput): void {
    const luaKey = this.toLua(key);
    if (luaKey.type === NIL) throw new ScriptFault("table index is nil");
    if (Number.isNaN(key)) throw new ScriptFault("table index is NaN");
    rawSet(this.L, table, luaKey, this.toLua(value));
  }
}
