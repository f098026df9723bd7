/**
 * A copy of a Fengari heap. Every reachable object keeps its identity: its fields are noted, and later put back.
 * What was made in between is then unreachable.
 */
import type { CallInfo, Closure, Entry, Thread, Userdata, Value } from "../internals.ts";
import { type LuaTable, withNotes } from "../values/table.ts";
import { keyType } from "../values/traversal.ts";
import { CLOSURE, NATIVE, TABLE, THREAD, USERDATA } from "../values/value.ts";
import type { Holder } from "./census.ts";
import type { State } from "./state.ts";

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

/** Gives the function that puts back all that is reachable from the roots. */
export function copyHeap(state: State, roots: Iterable<Value>): () => void {
  const seen = new Set<object>();
  const pending: [type: number, object: object][] = [];
  const slots = new Set<Value>();
  const restorers: (() => void)[] = [];

  function reach(type: number, value: unknown): void {
    const isObject = type === TABLE || type === CLOSURE || type === THREAD || type === USERDATA || type === NATIVE;
    if (isObject && value && seen.size < seen.add(value).size) pending.push([type, value]);
  }

  function reachSlot(slot: Value | undefined): void {
    if (!slot) return;
    slots.add(slot);
    reach(slot.type, slot.value);
  }

  function visit(type: number, object: object): void {
    if (type === TABLE) {
      const table = object as LuaTable;
      reach(TABLE, table.metatable);
      for (let entry = table.f; entry; entry = entry.n) {
        reach(keyType(entry), entry.key.value);
        reachSlot(entry.value);
      }
      restorers.push(noteTable(table));
    } else if (type === CLOSURE) {
      (object as Closure).upvals.forEach(reachSlot);
      restorers.push(noteList((object as Closure).upvals));
    } else if (type === THREAD) {
      (object as Thread).stack.forEach(reachSlot);
      reach(TABLE, state.environments.get(object as Thread));
      reachSlot(state.scriptHooks.get(object as Thread)?.callee);
      restorers.push(...noteThread(state, object as Thread));
    } else if (type === USERDATA) {
      reach(TABLE, (object as Userdata).metatable);
      reachSlot((object as Userdata).uservalue);
      restorers.push(noteFields(object));
    } else reachSlot((object as Holder).holds);
  }

  for (const root of roots) reachSlot(root);
  for (let next = pending.pop(); next; next = pending.pop()) visit(...next);
  restorers.push(noteSlots([...slots]), noteList(state.main.l_G.mt), noteAddresses(state, seen));
  return () => {
    for (const restore of restorers) restore();
  };
}

export function noteList<T>(list: T[]): () => void {
  const items = [...list];
  return () => {
    if (list.length !== items.length) list.length = items.length;
    for (let index = 0; index < items.length; index++)
      if (list[index] !== items[index]) list[index] = items[index] as T;
  };
}

function noteFields(object: object): () => void {
  const fields = { ...object };
  return () => Object.assign(object, fields);
}

function noteSlots(slots: readonly Value[]): () => void {
  const types = slots.map(({ type }) => type);
  const values = slots.map(({ value }) => value);
  return () => {
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index] as Value;
      slot.type = types[index] as number;
      if (!Object.is(slot.value, values[index])) slot.value = values[index];
    }
  };
}

/** The values are slots, and are noted with the others. Most tables have the same entries still, and need no more. */
function noteTable(table: Mutable<LuaTable>): () => void {
  const { metatable, slots, dead_weak, cursor, cursorKey } = table;
  const [live, dead] = [[...table.strong], [...table.dead_strong]];
  const entries: Entry[] = [];
  for (let entry = table.f; entry; entry = entry.n) entries.push(entry);
  const parts = entries.map(({ key, value }) => ({ type: key.type, key: key.value, value }));

  function isIntact(): boolean {
    let entry = table.f;
    for (let index = 0; index < entries.length; index++, entry = entry.n) {
      if (!entry || entry !== entries[index] || entry.key.type !== parts[index]?.type) return false;
    }
    return entry === undefined && table.dead_strong.size === dead.length && table.cursor === cursor;
  }

  return () => {
    table.metatable = metatable;
    table.flags = 0;
    if (table.slots !== slots) withNotes(table).slots = slots;
    if (isIntact()) return;
    for (const [index, { type, key, value }] of parts.entries()) {
      const entry = Object.assign(entries[index] as Entry, { value, p: entries[index - 1], n: entries[index + 1] });
      entry.key.type = type;
      entry.key.value = key;
    }
    Object.assign(withNotes(table), { f: entries[0], l: entries.at(-1), dead_weak, cursor, cursorKey });
    refill(table.strong, live);
    refill(table.dead_strong, dead);
  };
}

function refill<Key, Item>(map: Map<Key, Item>, pairs: readonly [Key, Item][]): void {
  map.clear();
  for (const [key, item] of pairs) map.set(key, item);
}

function noteThread({ environments, scriptHooks }: State, thread: Thread): (() => void)[] {
  const restorers = [noteFields(thread), noteList(thread.stack)];
  for (let call: CallInfo | null = thread.ci; call; call = call.previous) restorers.push(noteFields(call));
  for (const notes of [environments, scriptHooks] as WeakMap<Thread, unknown>[]) {
    const note = notes.get(thread);
    restorers.push(() => (note === undefined ? notes.delete(thread) : notes.set(thread, note)));
  }
  return restorers;
}

/** So that `tostring` shows the same addresses after each restore. */
function noteAddresses({ main }: State, objects: ReadonlySet<object>): () => void {
  const shared: Mutable<Thread["l_G"]> = main.l_G;
  const { id_counter, ids } = shared;
  const known = [...objects].flatMap((object) =>
    ids.has(object) ? [[object, ids.get(object) as number] as const] : [],
  );
  return () => {
    shared.id_counter = id_counter;
    shared.ids = new WeakMap(known);
  };
}
