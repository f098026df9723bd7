/** A search of every table and Lua function. The game's heap has millions of slots, so this is written for speed. */
import { type Address, TYPE } from "./c-api.ts";
import * as at from "./layout.ts";

/** Offsets in words. */
const NEXT = at.OBJECT_NEXT >> 2;
const TAG = at.VALUE_TYPE >> 2;
const VALUE = at.VALUE_SIZE >> 2;
const NODE = at.NODE_SIZE >> 2;
const { table: TABLE, function: FUNCTION, nil: NIL } = TYPE;

export class Census {
  private objects = new Int32Array(2 ** 16);
  private count = 0;
  /** One bit for each eight bytes of memory. */
  private readonly targets: Uint8Array;
  private lowest = Number.POSITIVE_INFINITY;

  constructor(
    private readonly words: Int32Array,
    private readonly bytes: Uint8Array,
  ) {
    this.targets = new Uint8Array((bytes.length >>> 6) + 1);
  }

  /** Lists the objects, and gives the functions whose source is one of these strings. */
  gather(newest: Address, deadWhite: number, sources: readonly Address[]): Address[] {
    const { words, bytes } = this;
    const functions: Address[] = [];
    for (let object = newest; object !== 0; object = words[(object >> 2) + NEXT] as number) {
      // An object that waits to be swept may point at freed memory.
      if ((bytes[object + at.OBJECT_MARKS] as number) & deadWhite) continue;
      const type = bytes[object + at.OBJECT_TYPE];
      if (type === TABLE) this.list(object);
      else if (type === FUNCTION && bytes[object + at.CLOSURE_IS_C] === 0) {
        this.list(object);
        const prototype = words[(object + at.LUA_CLOSURE_PROTOTYPE) >> 2] as number;
        if (sources.includes(words[(prototype + at.PROTOTYPE_SOURCE) >> 2] as number)) functions.push(object);
      }
    }
    return functions;
  }

  holdersOf(targets: readonly Address[]): Address[] {
    for (const target of targets) {
      (this.targets[target >>> 6] as number) |= 1 << ((target >>> 3) & 7);
      this.lowest = Math.min(this.lowest, target);
    }
    const holders: Address[] = [];
    for (let index = 0; index < this.count; index++) {
      const object = this.objects[index] as Address;
      const isTable = this.bytes[object + at.OBJECT_TYPE] === TABLE;
      if (isTable ? this.tableHolds(object) : this.functionHolds(object)) holders.push(object);
    }
    return holders;
  }

  private list(object: Address): void {
    if (this.count === this.objects.length) {
      const roomier = new Int32Array(this.count * 4);
      roomier.set(this.objects);
      this.objects = roomier;
    }
    this.objects[this.count++] = object;
  }

  private isTarget(object: Address): boolean {
    return object >= this.lowest && ((this.targets[object >>> 6] as number) & (1 << ((object >>> 3) & 7))) !== 0;
  }

  /** `value` is an index into the words. */
  private holds(value: number): boolean {
    const type = this.words[value + TAG];
    return (type === TABLE || type === FUNCTION) && this.isTarget(this.words[value] as Address);
  }

  private tableHolds(table: Address): boolean {
    const { words } = this;
    const items = (words[(table + at.TABLE_ARRAY) >> 2] as number) >> 2;
    const itemsEnd = items + (words[(table + at.TABLE_ARRAY_SIZE) >> 2] as number) * VALUE;
    for (let item = items; item < itemsEnd; item += VALUE) if (this.holds(item)) return true;
    const nodes = (words[(table + at.TABLE_NODES) >> 2] as number) >> 2;
    const nodesEnd = nodes + (NODE << (this.bytes[table + at.TABLE_NODES_LOG] as number));
    for (let node = nodes; node < nodesEnd; node += NODE) {
      if (words[node + TAG] !== NIL && (this.holds(node) || this.holds(node + VALUE))) return true;
    }
    return this.isTarget(words[(table + at.TABLE_METATABLE) >> 2] as Address);
  }

  private functionHolds(closure: Address): boolean {
    const { words } = this;
    const first = (closure + at.LUA_CLOSURE_UPVALUES) >> 2;
    const end = first + (this.bytes[closure + at.CLOSURE_UPVALUE_COUNT] as number);
    for (let slot = first; slot < end; slot++) {
      if (this.holds((words[((words[slot] as number) + at.UPVALUE_VALUE) >> 2] as number) >> 2)) return true;
    }
    return false;
  }
}
