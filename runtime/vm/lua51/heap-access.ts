/** Reads the collector's own list of objects, which runs from the newest to the oldest. */
import type { Bytes, HeapAccess, LuaRef } from "../vm.ts";
import { type Address, TYPE } from "./c-api.ts";
import { Census } from "./census.ts";
import * as at from "./layout.ts";
import type { Machine } from "./machine.ts";
import type { Stack } from "./stack.ts";

const WHITES = 0b011;
const BLACK = 0b100;
const MARKING = 1;

export class Lua51Heap implements HeapAccess {
  constructor(
    private readonly machine: Machine,
    private readonly values: Stack,
  ) {}

  findReferrers(chunkNames: readonly Bytes[], objects: LuaRef): LuaRef {
    const { heap } = this.machine;
    const sources = chunkNames.map((name) => this.addressOf(name));
    const deadWhite = ~(heap.bytes[this.shared + at.SHARED_CURRENT_WHITE] as number) & WHITES;
    const census = new Census(heap.words, heap.bytes);
    const functions = census.gather(this.newest, deadWhite, sources);
    const referrers = census.holdersOf([...functions, ...this.addressesIn(objects)]);
    return this.listOf(referrers);
  }

  newerThan(marker: LuaRef): (table: LuaRef) => boolean {
    const { heap } = this.machine;
    const end = this.addressOf(marker);
    const newer = new Set<Address>();
    for (let object = this.newest; object !== end; object = heap.word(object + at.OBJECT_NEXT)) newer.add(object);
    return (table) => newer.has(this.addressOf(table));
  }

  joinUpvalue(joiner: LuaRef, joinerIndex: number, owner: LuaRef, ownerIndex: number): void {
    const { heap } = this.machine;
    const closure = this.addressOf(joiner);
    heap.setWord(
      this.upvalueSlot(closure, joinerIndex),
      heap.word(this.upvalueSlot(this.addressOf(owner), ownerIndex)),
    );
    // The write barrier: a closure that the collector has finished with must be looked at again.
    const marks = heap.bytes[closure + at.OBJECT_MARKS] as number;
    if (!(marks & BLACK) || heap.bytes[this.shared + at.SHARED_COLLECTOR_PHASE] !== MARKING) return;
    heap.bytes[closure + at.OBJECT_MARKS] = marks & ~BLACK;
    heap.setWord(closure + at.CLOSURE_NEXT_GRAY, heap.word(this.shared + at.SHARED_GRAY_AGAIN));
    heap.setWord(this.shared + at.SHARED_GRAY_AGAIN, closure);
  }

  private get shared(): Address {
    return this.machine.heap.word(this.machine.mainThread + at.THREAD_SHARED);
  }

  private get newest(): Address {
    return this.machine.heap.word(this.shared + at.SHARED_NEWEST_OBJECT);
  }

  private upvalueSlot(closure: Address, index: number): Address {
    const { bytes } = this.machine.heap;
    const isLua = bytes[closure + at.OBJECT_TYPE] === TYPE.function && bytes[closure + at.CLOSURE_IS_C] === 0;
    if (!isLua || !(index >= 1 && index <= (bytes[closure + at.CLOSURE_UPVALUE_COUNT] as number))) {
      throw new RangeError(`There is no upvalue ${index}.`);
    }
    return closure + at.LUA_CLOSURE_UPVALUES + (index - 1) * 4;
  }

  /** Strings are interned, so equal ones have one address. */
  private addressOf(value: LuaRef | Bytes): Address {
    const L = this.machine.thread;
    this.values.pushAll(L, [value]);
    return this.popAddress();
  }

  private addressesIn(list: LuaRef): Address[] {
    const L = this.machine.thread;
    const addresses: Address[] = [];
    this.values.pushAll(L, [list]);
    for (;;) {
      this.machine.c.lua_rawgeti(L, -1, addresses.length + 1);
      if (this.values.typeAt(this.values.fromTop(L, 1)) === TYPE.nil) break;
      addresses.push(this.popAddress());
    }
    this.values.pop(L, 2);
    return addresses;
  }

  private popAddress(): Address {
    const L = this.machine.thread;
    const address = this.machine.heap.word(this.values.fromTop(L, 1));
    this.values.pop(L, 1);
    return address;
  }

  private listOf(objects: readonly Address[]): LuaRef {
    const { c, heap, thread: L } = this.machine;
    this.values.reserve(L, 2);
    this.values.pushTable(L, objects.length, 0);
    for (const [index, object] of objects.entries()) {
      this.values.pushObject(L, heap.bytes[object + at.OBJECT_TYPE] as number, object);
      c.lua_rawseti(L, -2, index + 1);
    }
    return this.values.popReference(L);
  }
}
