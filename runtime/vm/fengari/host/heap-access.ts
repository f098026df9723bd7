import type { Bytes, HeapAccess, LuaRef } from "../../vm.ts";
import type { LinkedProto } from "../compiler/link.ts";
import type { Holder } from "../execution/census.ts";
import { closureOf } from "../execution/frames.ts";
import { type Closure, type Table, type Thread, TValue, type Userdata, type Value } from "../internals.ts";
import { getItem, lengthOf, newTable, setItem } from "../values/table.ts";
import { keyType } from "../values/traversal.ts";
import { CLOSURE, NATIVE, TABLE, THREAD, tableValue, USERDATA } from "../values/value.ts";
import type { References } from "./references.ts";

/** Fengari numbers its tables, closures, threads and userdata as it makes them. */
interface Numbered {
  readonly id: number;
}

const SEEN = 1;
const TARGET = 2;

/** Two bits for each object ever made, which is several times quicker than a `Set` of the live ones. */
class Marks {
  private readonly bytes: Uint8Array;

  constructor(count: number) {
    this.bytes = new Uint8Array(Math.floor(count / 4) + 1);
  }

  /** Gives the marks that the object had. */
  add({ id }: Numbered, mark: number): number {
    const place = Math.floor(id / 4);
    const shift = (id & 3) * 2;
    const before = this.bytes[place] as number;
    this.bytes[place] = before | (mark << shift);
    return before >> shift;
  }
}

export class FengariHeap implements HeapAccess {
  constructor(
    private readonly L: Thread,
    private readonly references: References,
    private readonly roots: () => Iterable<Value>,
  ) {}

  findReferrers(chunkNames: readonly Bytes[], objects: LuaRef): LuaRef {
    const list = this.tableOf(objects);
    const marks = new Marks(this.L.l_G.id_counter);
    for (let index = lengthOf(list); index > 0; index--) marks.add(getItem(list, index).value as Numbered, TARGET);
    const pendingTypes: number[] = [];
    const pending: unknown[] = [];
    const referrers: Value[] = [];
    let holdsTarget = false;

    function reach(type: number, value: unknown): void {
      if (type === NATIVE && (value as Holder).holds) reachSlots([(value as Holder).holds]);
      if (type !== TABLE && type !== CLOSURE && type !== THREAD && type !== USERDATA) return;
      const before = marks.add(value as Numbered, SEEN);
      if (before & TARGET) holdsTarget = true;
      if (before & SEEN) return;
      pendingTypes.push(type);
      pending.push(value);
      if (type === CLOSURE && chunkNames.includes((value as Closure<LinkedProto>).p.chunkName)) {
        marks.add(value as Numbered, TARGET);
        holdsTarget = true;
      }
    }

    function reachSlots(slots: readonly (Value | undefined)[]): void {
      for (const slot of slots) if (slot) reach(slot.type, slot.value);
    }

    reachSlots([...this.roots()]);
    while (pending.length > 0) {
      const type = pendingTypes.pop() as number;
      const object = pending.pop();
      holdsTarget = false;
      if (type === TABLE) {
        for (let entry = (object as Table).f; entry; entry = entry.n) {
          reach(keyType(entry), entry.key.value);
          reach(entry.value.type, entry.value.value);
        }
      } else if (type === CLOSURE) reachSlots((object as Closure).upvals);
      else if (type === THREAD) reachSlots((object as Thread).stack);
      else reachSlots([(object as Userdata).uservalue]);
      const metatable = type === TABLE || type === USERDATA ? (object as Table).metatable : null;
      if (metatable) reach(TABLE, metatable);
      if (holdsTarget && (type === TABLE || type === CLOSURE)) referrers.push(new TValue(type, object));
    }
    return this.listOf(referrers);
  }

  newerThan(marker: LuaRef): (table: LuaRef) => boolean {
    const { id } = this.tableOf(marker);
    return (table) => this.tableOf(table).id > id;
  }

  joinUpvalue(joiner: LuaRef, joinerIndex: number, owner: LuaRef, ownerIndex: number): void {
    const [joinerSlots, joinerPlace] = this.upvalue(joiner, joinerIndex);
    const [ownerSlots, ownerPlace] = this.upvalue(owner, ownerIndex);
    joinerSlots[joinerPlace] = ownerSlots[ownerPlace] as Value;
  }

  /** Numbered as in Lua 5.1, where the environment is not an upvalue. */
  private upvalue(callee: LuaRef, index: number): [slots: Value[], place: number] {
    const closure = closureOf(this.references.toLua(callee));
    if (!closure || !(index >= 1 && index < closure.upvals.length))
      throw new RangeError(`There is no upvalue ${index}.`);
    return [closure.upvals, index > closure.p.environment ? index : index - 1];
  }

  private tableOf(table: LuaRef): Table {
    return this.references.toLua(table).value as Table;
  }

  private listOf(values: readonly Value[]): LuaRef {
    const list = newTable(this.L);
    for (const [index, value] of values.entries()) setItem(list, index + 1, value);
    return this.references.hold(tableValue(list));
  }
}
