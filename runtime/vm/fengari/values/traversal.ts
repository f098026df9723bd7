/**
 * Fengari lists a table's entries in the order of insertion, and inserts a constructor's items backwards. Code written
 * for Lua 5.1 relies on `pairs` giving a sequence first and in order, so a traversal starts by moving it to the front.
 */
import type { Entry, Table, Value } from "../internals.ts";
import type { LuaString } from "./lua-string.ts";
import { type LuaTable, withNotes } from "./table.ts";
import { INTEGER, NUMBER, STRING } from "./value.ts";

/** A spare bit in the type of a key, set once a traversal has considered the entry's place. */
const PLACED = 64;
const REMOVED = 10;

/** The type of an entry's key, as Lua 5.1 sees it. */
export function keyType({ key }: Entry): number {
  const type = key.type & ~PLACED;
  return type === INTEGER ? NUMBER : type;
}

/** Entries move only after an insertion, so a traversal in progress is not disturbed by another. */
export function firstEntry(table: LuaTable): Entry | undefined {
  let inOrder = true;
  for (let entry = table.l; entry && (entry.key.type & PLACED) === 0; entry = entry.p) {
    if (inOrder && entry.key.type === INTEGER) inOrder = isInSequence(table, entry);
    entry.key.type |= PLACED;
  }
  if (!inOrder) moveSequenceToFront(table);
  return visit(table, table.f);
}

function isInSequence(table: Table, entry: Entry): boolean {
  const index = entry.key.value as number;
  const successor = table.strong.get(index + 1);
  return (entry.p ? entry.p.key.value === index - 1 : index === 1) && (!successor || successor === entry.n);
}

function moveSequenceToFront(table: LuaTable): void {
  let last: Entry | undefined;
  for (let index = 1; ; index++) {
    const entry = table.strong.get(index);
    if (!entry && index >= (table.slots ?? 0)) return;
    if (!entry) continue;
    if (entry.p !== last) moveAfter(table, entry, last);
    last = entry;
  }
}

function moveAfter(table: Table, entry: Entry, predecessor: Entry | undefined): void {
  join(table, entry.p, entry.n);
  join(table, entry, predecessor ? predecessor.n : table.f);
  join(table, predecessor, entry);
}

function join(table: Table, before: Entry | undefined, after: Entry | undefined): void {
  if (before) before.n = after;
  else table.f = after;
  if (after) after.p = before;
  else table.l = before;
}

/** Remembers where a traversal stands, which spares looking its key up and outlives the key's removal. */
function visit(table: LuaTable, entry: Entry | undefined): Entry | undefined {
  if (entry || table.cursor) {
    withNotes(table).cursor = entry;
    table.cursorKey = entry?.key.value;
  }
  return entry;
}

function locate(table: LuaTable, key: Value): Entry | undefined {
  if (table.cursorKey === key.value) return table.cursor;
  // A script may start from any key.
  if (table.f && (table.f.key.type & PLACED) === 0) firstEntry(table);
  const hash = key.type === STRING ? (key.value as LuaString).hash : key.value;
  return table.strong.get(hash) ?? table.dead_strong.get(hash) ?? table.dead_weak?.get(hash as object);
}

/**
 * The entry after that of `key`, which may have been removed meanwhile; null if the table never had the key.
 * Entries added during the traversal are left out, or one that is removed and put back would come round for ever.
 * Only a sequence goes on as it grows.
 */
export function entryAfter(table: LuaTable, key: Value): Entry | undefined | null {
  let entry = locate(table, key);
  if (!entry) return null;
  do entry = entry.n;
  while (entry?.key.type === REMOVED);
  const isNew = entry !== undefined && (entry.key.type & PLACED) === 0;
  const isNextItem = key.type === NUMBER && entry?.key.value === (key.value as number) + 1;
  return visit(table, isNew && !isNextItem ? undefined : entry);
}
