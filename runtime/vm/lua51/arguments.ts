import type { Arguments, Bytes, LuaData, LuaType, LuaValue } from "../vm.ts";
import { type Address, type Thread, TYPE } from "./c-api.ts";
import type { Heap } from "./heap.ts";
import {
  NIL,
  NODE_SIZE,
  TABLE_ARRAY,
  TABLE_ARRAY_SIZE,
  TABLE_NODES,
  TABLE_NODES_LOG,
  THREAD_BASE,
  THREAD_STACK,
  THREAD_TOP,
  USERDATA_BYTES,
  USERDATA_LENGTH,
  VALUE_SIZE,
  VALUE_TYPE,
} from "./layout.ts";
import type { Machine } from "./machine.ts";
import { popData } from "./read-data.ts";
import { type Stack, TYPE_NAMES } from "./stack.ts";

/** A handle is a userdata of two words, its kind and its id. Scripts can only make empty ones, with `newproxy`. */
export const HANDLE_SIZE = 8;
export const HANDLE_ID = 4;

/** The arguments of a running C function, read straight from its thread's stack. */
export class StackArguments implements Arguments {
  private readonly heap: Heap;
  private thread: Thread = 0;
  /** Of the first argument from the bottom of the stack, which moves when it grows. */
  private offset = 0;
  private length = 0;

  constructor(
    private readonly machine: Machine,
    private readonly stack: Stack,
  ) {
    this.heap = machine.heap;
  }

  /** Points at the arguments of the C function that `L` has just entered. */
  bind(L: Thread): this {
    const base = this.heap.word(L + THREAD_BASE);
    this.thread = L;
    this.offset = base - this.heap.word(L + THREAD_STACK);
    this.length = ((this.heap.word(L + THREAD_TOP) - base) / VALUE_SIZE) | 0;
    return this;
  }

  count(): number {
    return this.length;
  }

  type(index: number): LuaType {
    return TYPE_NAMES[this.heap.word(this.at(index) + VALUE_TYPE)] as LuaType;
  }

  boolean(index: number): boolean {
    const value = this.at(index);
    const type = this.heap.word(value + VALUE_TYPE);
    return type === TYPE.boolean ? this.heap.word(value) !== 0 : type !== TYPE.nil;
  }

  number(index: number): number | undefined {
    const value = this.at(index);
    const type = this.heap.word(value + VALUE_TYPE);
    if (type === TYPE.number) return this.heap.double(value);
    return type === TYPE.string ? this.parseNumber(index) : undefined;
  }

  string(index: number): Bytes | undefined {
    const value = this.at(index);
    const type = this.heap.word(value + VALUE_TYPE);
    if (type === TYPE.string) return this.heap.luaString(this.heap.word(value));
    return type === TYPE.number ? this.stack.numberToString(this.thread, this.heap.double(value)) : undefined;
  }

  handle(index: number, kind: number): number | undefined {
    const value = this.at(index);
    if (this.heap.word(value + VALUE_TYPE) !== TYPE.userdata) return undefined;
    const userdata = this.heap.word(value);
    if (this.heap.word(userdata + USERDATA_LENGTH) !== HANDLE_SIZE) return undefined;
    const block = userdata + USERDATA_BYTES;
    return this.heap.word(block) === kind ? this.heap.word(block + HANDLE_ID) : undefined;
  }

  value(index: number): LuaValue {
    return this.stack.read(this.thread, this.at(index));
  }

  data(index: number): LuaData {
    this.stack.pushCopy(this.thread, this.at(index));
    return popData(this.machine, this.stack, this.thread);
  }

  members(index: number): (Bytes | number)[] | undefined {
    const { heap } = this;
    if (heap.word(this.at(index) + VALUE_TYPE) !== TYPE.table) return undefined;
    const table = heap.word(this.at(index));
    const members: (Bytes | number)[] = [];
    this.collect(heap.word(table + TABLE_ARRAY), heap.word(table + TABLE_ARRAY_SIZE), VALUE_SIZE, members);
    this.collect(
      heap.word(table + TABLE_NODES),
      1 << (heap.bytes[table + TABLE_NODES_LOG] as number),
      NODE_SIZE,
      members,
    );
    return members;
  }

  private collect(first: Address, count: number, stride: number, members: (Bytes | number)[]): void {
    const { heap } = this;
    for (let value = first; value < first + count * stride; value += stride) {
      const type = heap.word(value + VALUE_TYPE);
      if (type === TYPE.string) members.push(heap.luaString(heap.word(value)));
      else if (type === TYPE.number) members.push(heap.double(value));
    }
  }

  private at(index: number): Address {
    if (index < 1 || index > this.length) return NIL;
    return this.heap.word(this.thread + THREAD_STACK) + this.offset + (index - 1) * VALUE_SIZE;
  }

  private parseNumber(index: number): number | undefined {
    const { c } = this.machine;
    this.stack.pushCopy(this.thread, this.at(index));
    const number = c.lua_isnumber(this.thread, -1) ? c.lua_tonumber(this.thread, -1) : undefined;
    this.stack.pop(this.thread, 1);
    return number;
  }
}
