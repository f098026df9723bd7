import type { Bytes } from "../../vm.ts";
import type { Table, Thread, Userdata, Value } from "../internals.ts";
import { getField } from "../values/table.ts";
import { basicType, nil, TABLE, USERDATA } from "../values/value.ts";

export function metatableOf(L: Thread, value: Value): Table | undefined {
  const hasOwn = value.type === TABLE || value.type === USERDATA;
  return (hasOwn ? (value.value as Table | Userdata).metatable : L.l_G.mt[basicType(value)]) ?? undefined;
}

export function metafield(L: Thread, value: Value, name: Bytes): Value {
  const metatable = metatableOf(L, value);
  return metatable ? getField(metatable, name) : nil;
}
