import type { Bytes, HeapAccess, LuaRef } from "../../vm.ts";
import type { LinkedProto } from "../compiler/link.ts";
import type { Holder } from "../execution/census.ts";
import { closureOf } from "../execution/frames.ts";
import { type Closure, type Table, type Thread, TValue, type Userdata, type Value } from "../internals.ts";
import { getItem, lengthOf, newTable, setItem } from "../values/table.ts";
import { keyType } from "../values/traversal.ts";
import { CLOSURE, NATIVE, TABLE, THREAD, tableValue, USERDATA } from "../values/value.ts";
import type { References } from "./references.ts";

export class FengariHeap implements HeapAccess {
  constructor(
    private readonly L: Thread,
    private readonly references: References,
    private readonly roots: () => Iterable<Value>,
  ) {}

  findReferrers(chunkNames: readonly Bytes[], objects: LuaRef): [LuaRef, LuaRef] {
    const list = this.tableOf(objects);
    const targets = new Set(Array.from({ length: lengthOf(list) }, (_, index) => getItem(list, index + 1).value));
    const seen = new Set<unknown>();
    const pendingTypes: number[] = [];
    const pending: unknown[] = [];
    const functions: Value[] = [];
    const referrers: Value[] = [];
    let holdsTarget = false;

    function reach(type: number, value: unknown): void {
      if (type !== TABLE && type !== CLOSURE && type !== THREAD && type !== USERDATA && type !== NATIVE) return;
      if (seen.size < seen.add(value).size) {
        pendingTypes.push(type);
        pending.push(value);
        if (type === CLOSURE && chunkNames.includes((value as Closure<LinkedProto>).p.chunkName)) {
          functions.push(new TValue(type, value));
          targets.add(value);
        }
      }
      holdsTarget ||= targets.has(value);
    }

    function reachSlots(slots: Iterable<Value | undefined>): void {
      for (const slot of slots) if (slot) reach(slot.type, slot.value);
    }

    reachSlots(this.roots());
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
      else reachSlots([type === NATIVE ? (object as Holder).holds : (object as Userdata).uservalue]);
      const metatable = type === TABLE || type === USERDATA ? (object as Table).metatable : null;
      if (metatable) reach(TABLE, metatable);
      if (holdsTarget && (type === TABLE || type === CLOSURE)) referrers.push(new TValue(type, object));
    }
    return [this.listOf(functions), this.listOf(referrers)];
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
