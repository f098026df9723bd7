import { raise } from "../execution/failure.ts";
import { argument, argumentCount, giveNumber, giveValue, invoke } from "../execution/stack.ts";
import { stateOf } from "../execution/state.ts";
import { append, giveString } from "../execution/strings.ts";
import { type Table, type Thread, TValue } from "../internals.ts";
import { getItem, lengthOf, setItem } from "../values/table.ts";
import { entryAfter, firstEntry, keyType } from "../values/traversal.ts";
import { asText, NIL, NUMBER, nil, numberValue, typeName } from "../values/value.ts";
import { checkFunction, checkInteger, checkTable, checkText, type Library } from "./checks.ts";
import { sort } from "./sort.ts";

/** Visiting an item costs about as much as copying this many bytes. */
const WORK_PER_ITEM = 20;
const ITEMS_PER_CHARGE = 256;

function charge(L: Thread, index: number): void {
  if (index % ITEMS_PER_CHARGE === 0) stateOf(L).guard.spend(L, ITEMS_PER_CHARGE * WORK_PER_ITEM);
}

/** Fills each place from `gap` on with its neighbour, until the gap reaches `end`. */
function moveGap(L: Thread, items: Table, gap: number, end: number): void {
  const step = end > gap ? 1 : -1;
  for (let index = gap; index !== end; index += step) {
    charge(L, index);
    setItem(items, index, getItem(items, index + step));
  }
}

export const table: Library = {
  sort,
  getn: (L) => giveNumber(L, lengthOf(checkTable(L, 1))),

  setn(L) {
    checkTable(L, 1);
    return raise(L, "'setn' is obsolete");
  },

  insert(L) {
    const items = checkTable(L, 1);
    const count = argumentCount(L);
    if (count !== 2 && count !== 3) raise(L, "wrong number of arguments to 'insert'");
    const end = lengthOf(items) + 1;
    const place = count === 2 ? end : checkInteger(L, 2);
    if (place < end) moveGap(L, items, end, place);
    setItem(items, place, argument(L, count));
    return 0;
  },

  remove(L) {
    const items = checkTable(L, 1);
    const end = lengthOf(items);
    const place = checkInteger(L, 2, end);
    if (place < 1 || place > end) return 0;
    const removed = giveValue(L, getItem(items, place));
    moveGap(L, items, place, end);
    setItem(items, end, nil);
    return removed;
  },

  concat(L) {
    const separator = checkText(L, 2, "");
    const items = checkTable(L, 1);
    const first = checkInteger(L, 3, 1);
    const last = checkInteger(L, 4, lengthOf(items));
    let text = "";
    for (let index = first; index <= last; index++) {
      charge(L, index);
      const item = getItem(items, index);
      const piece =
        asText(item) ?? raise(L, `invalid value (${typeName(item)}) at index ${index} in table for 'concat'`);
      text = append(L, text, index === first ? piece : separator + piece);
    }
    return giveString(L, text);
  },

  maxn(L) {
    let largest = 0;
    let visited = 0;
    for (let entry = checkTable(L, 1).f; entry; entry = entry.n) {
      charge(L, ++visited);
      if (keyType(entry) === NUMBER) largest = Math.max(largest, entry.key.value as number);
    }
    return giveNumber(L, largest);
  },

  foreach(L) {
    const items = checkTable(L, 1);
    const visit = checkFunction(L, 2);
    let visited = 0;
    for (let entry = firstEntry(items); entry; ) {
      charge(L, ++visited);
      const key = new TValue(keyType(entry), entry.key.value);
      const verdict = invoke(L, visit, [key, entry.value]);
      if (verdict.type !== NIL) return giveValue(L, verdict);
      entry = entryAfter(items, key) ?? undefined;
    }
    return 0;
  },

  foreachi(L) {
    const items = checkTable(L, 1);
    const visit = checkFunction(L, 2);
    for (let index = 1, length = lengthOf(items); index <= length; index++) {
      charge(L, index);
      const verdict = invoke(L, visit, [numberValue(index), getItem(items, index)]);
      if (verdict.type !== NIL) return giveValue(L, verdict);
    }
    return 0;
  },
};
