import { ScriptFault } from "../errors.ts";
import { type Bytes, type LuaInput, LuaRef, type LuaType, type LuaValue } from "../vm.ts";
import { type Address, type CApi, type FunctionPointer, REGISTRY_INDEX, type Thread, TYPE } from "./c-api.ts";
import type { Heap } from "./heap.ts";
import {
  FRAME_TOP,
  SHARED_BYTES_IN_USE,
  SHARED_COLLECT_AT,
  THREAD_FRAME,
  THREAD_SHARED,
  THREAD_TOP,
  VALUE_SIZE,
  VALUE_TYPE,
} from "./layout.ts";
import type { Machine } from "./machine.ts";

export const TYPE_NAMES: readonly LuaType[] = [
  "nil",
  "boolean",
  "userdata",
  "number",
  "string",
  "table",
  "function",
  "userdata",
  "thread",
];

const SCRATCH_SIZE = 1024;
/** What any one operation here may need above the values that its caller has reserved room for. */
const SPARE_SLOTS = 4;
const NEVER = -1;

/**
 * Moves values between JavaScript and a thread's stack. Nothing here runs Lua code: the collector, which calls
 * finalizers, is held off while the host allocates, and catches up in `collectIfDue`.
 */
export class Stack {
  private readonly c: CApi;
  private readonly heap: Heap;
  private readonly shared: Address;
  private readonly scratch: Address;

  constructor(private readonly machine: Machine) {
    this.c = machine.c;
    this.heap = machine.heap;
    this.shared = this.heap.word(machine.mainThread + THREAD_SHARED);
    this.scratch = machine.allocate(SCRATCH_SIZE);
  }

  /** The address of the value `depth` places down; 1 is the topmost. Growing the stack moves it. */
  fromTop(L: Thread, depth: number): Address {
    return this.heap.word(L + THREAD_TOP) - depth * VALUE_SIZE;
  }

  pop(L: Thread, count: number): void {
    this.heap.setWord(L + THREAD_TOP, this.fromTop(L, count));
  }

  reserve(L: Thread, count: number): void {
    const slots = count + SPARE_SLOTS;
    if (this.fromTop(L, -slots) <= this.heap.word(this.heap.word(L + THREAD_FRAME) + FRAME_TOP)) return;
    if (!this.c.lua_checkstack(L, slots)) throw new ScriptFault("stack overflow (too many values)");
  }

  typeAt(value: Address): number {
    return this.heap.word(value + VALUE_TYPE);
  }

  /** Anything but a primitive comes back as a new reference. */
  read(L: Thread, value: Address): LuaValue {
    switch (this.typeAt(value)) {
      case TYPE.nil:
        return undefined;
      case TYPE.boolean:
        return this.heap.word(value) !== 0;
      case TYPE.number:
        return this.heap.double(value);
      case TYPE.string:
        return this.heap.luaString(this.heap.word(value));
      default:
        this.pushCopy(L, value);
        return this.popReference(L);
    }
  }

  popValue(L: Thread): LuaValue {
    const value = this.read(L, this.fromTop(L, 1));
    this.pop(L, 1);
    return value;
  }

  popReference(L: Thread): LuaRef {
    return new LuaRef(this.c.luaL_ref(L, REGISTRY_INDEX));
  }

  /** A number as Lua writes it. */
  numberToString(L: Thread, value: number): Bytes {
    this.pushNumber(L, value);
    const collectAt = this.holdCollector();
    this.c.lua_tolstring(L, -1, 0);
    this.releaseCollector(collectAt);
    return this.popValue(L) as Bytes;
  }

  push(L: Thread, value: LuaInput): void {
    if (typeof value === "number") this.pushNumber(L, value);
    else if (typeof value === "string") this.pushString(L, value);
    else if (typeof value === "boolean") this.heap.setWord(this.pushSlot(L, TYPE.boolean), value ? 1 : 0);
    else if (value === undefined || value === null) this.pushSlot(L, TYPE.nil);
    else if (value instanceof LuaRef) this.c.lua_rawgeti(L, REGISTRY_INDEX, value.slot);
    else if (Array.isArray(value)) this.pushArray(L, value);
    else this.pushEntries(L, value instanceof Map ? [...value] : Object.entries(value));
  }

  pushAll(L: Thread, values: readonly LuaInput[]): void {
    this.reserve(L, values.length);
    for (let index = 0; index < values.length; index++) this.push(L, values[index]);
  }

  pushCopy(L: Thread, value: Address): void {
    const copy = this.pushSlot(L, this.typeAt(value));
    this.heap.setWord(copy, this.heap.word(value));
    this.heap.setWord(copy + 4, this.heap.word(value + 4));
  }

  /** Pushes the table or function at an address. */
  pushObject(L: Thread, type: number, object: Address): void {
    this.heap.setWord(this.pushSlot(L, type), object);
  }

  pushTable(L: Thread, arraySize: number, hashSize: number): void {
    const collectAt = this.holdCollector();
    this.c.lua_createtable(L, arraySize, hashSize);
    this.releaseCollector(collectAt);
  }

  /** Takes its upvalues off the stack. */
  pushClosure(L: Thread, pointer: FunctionPointer, upvalues: number): void {
    const collectAt = this.holdCollector();
    this.c.lua_pushcclosure(L, pointer, upvalues);
    this.releaseCollector(collectAt);
  }

  pushUserdata(L: Thread, size: number): Address {
    const collectAt = this.holdCollector();
    const block = this.c.lua_newuserdata(L, size);
    this.releaseCollector(collectAt);
    return block;
  }

  /** Stores into the table that tops the stack. */
  setField(L: Thread, key: LuaInput, value: LuaInput): void {
    if (key === undefined || key === null) throw new ScriptFault("table index is nil");
    if (Number.isNaN(key)) throw new ScriptFault("table index is NaN");
    this.push(L, key);
    this.push(L, value);
    this.c.lua_rawset(L, -3);
  }

  collectionIsDue(): boolean {
    const collectAt = this.heap.word(this.shared + SHARED_COLLECT_AT) >>> 0;
    return this.heap.word(this.shared + SHARED_BYTES_IN_USE) >= collectAt;
  }

  /** May run finalizers, so only for use inside a protected call. */
  collectIfDue(L: Thread): void {
    if (!this.collectionIsDue()) return;
    // Any allocation through the API gives the collector its ordinary turn.
    this.c.lua_pushlstring(L, this.scratch, 0);
    this.pop(L, 1);
  }

  private pushSlot(L: Thread, type: number): Address {
    const slot = this.heap.word(L + THREAD_TOP);
    this.heap.setWord(slot + VALUE_TYPE, type);
    this.heap.setWord(L + THREAD_TOP, slot + VALUE_SIZE);
    return slot;
  }

  private pushNumber(L: Thread, value: number): void {
    this.heap.doubles[this.pushSlot(L, TYPE.number) >> 3] = value;
  }

  private pushString(L: Thread, text: Bytes): void {
    const block = text.length <= SCRATCH_SIZE ? this.scratch : this.machine.allocate(text.length);
    this.heap.write(block, text);
    const collectAt = this.holdCollector();
    this.c.lua_pushlstring(L, block, text.length);
    this.releaseCollector(collectAt);
    if (block !== this.scratch) this.c.free(block);
  }

  private pushArray(L: Thread, items: readonly LuaInput[]): void {
    this.reserve(L, 2);
    this.pushTable(L, items.length, 0);
    for (let index = 0; index < items.length; index++) {
      this.push(L, items[index]);
      this.c.lua_rawseti(L, -2, index + 1);
    }
  }

  private pushEntries(L: Thread, entries: readonly (readonly [LuaInput, LuaInput])[]): void {
    this.reserve(L, 3);
    this.pushTable(L, 0, entries.length);
    for (const [key, value] of entries) this.setField(L, key, value);
  }

  private holdCollector(): number {
    const collectAt = this.heap.word(this.shared + SHARED_COLLECT_AT);
    this.heap.setWord(this.shared + SHARED_COLLECT_AT, NEVER);
    return collectAt;
  }

  private releaseCollector(collectAt: number): void {
    this.heap.setWord(this.shared + SHARED_COLLECT_AT, collectAt);
  }
}
