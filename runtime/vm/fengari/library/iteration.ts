import { raise, raiseMessage } from "../execution/failure.ts";
import { argument, argumentCount, giveNil, push, reserve } from "../execution/stack.ts";
import { type Thread, TValue, type Value } from "../internals.ts";
import { getItem, lengthOf } from "../values/table.ts";
import { entryAfter, firstEntry, keyType } from "../values/traversal.ts";
import { NIL, NUMBER, nativeValue, nil, numberValue } from "../values/value.ts";
import { checkInteger, checkTable, type Library } from "./checks.ts";

/** The most values that a function of Lua 5.1's library can hold or return. */
export const MAX_RESULTS = 8000;

/** Returns a key and a value in the slots of an iterator's two arguments. */
function giveStep(L: Thread, type: number, key: unknown, value: Value): 2 {
  if (argumentCount(L) < 2) push(L, nil);
  const keySlot = L.stack[L.top - 2] as Value;
  keySlot.type = type;
  keySlot.value = key;
  L.stack[L.top - 1]?.setfrom(value);
  return 2;
}

function next(L: Thread): number {
  const table = checkTable(L, 1);
  const key = argument(L, 2);
  const entry = key.type === NIL ? firstEntry(table) : entryAfter(table, key);
  if (entry === null) return raiseMessage(L, "invalid key to 'next'");
  return entry ? giveStep(L, keyType(entry), entry.key.value, entry.value) : giveNil(L);
}

function nextItem(L: Thread): number {
  const index = checkInteger(L, 2) + 1;
  const item = getItem(checkTable(L, 1), index);
  return item.type === NIL ? 0 : giveStep(L, NUMBER, index, item);
}

function iterate(L: Thread, iterator: Value, start: Value): 3 {
  checkTable(L, 1);
  const table = argument(L, 1);
  if (argumentCount(L) === 1) {
    L.stack[L.top++] = new TValue(table.type, table.value);
    table.setfrom(iterator);
  } else {
    push(L, iterator);
    push(L, table);
  }
  push(L, start);
  return 3;
}

const NEXT = nativeValue(next);
const NEXT_ITEM = nativeValue(nextItem);
const ZERO = numberValue(0);

export const iteration: Library = {
  next,
  pairs: (L) => iterate(L, NEXT, nil),
  ipairs: (L) => iterate(L, NEXT_ITEM, ZERO),

  unpack(L) {
    const table = checkTable(L, 1);
    const first = checkInteger(L, 2, 1);
    const count = checkInteger(L, 3, lengthOf(table)) - first + 1;
    if (!(count > 0)) return 0;
    if (count + argumentCount(L) > MAX_RESULTS) raise(L, "too many results to unpack");
    reserve(L, count);
    for (let offset = 0; offset < count; offset++) push(L, getItem(table, first + offset));
    return count;
  },
};
