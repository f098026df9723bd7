import { LuaError, LuaSyntaxError } from "../errors.ts";
import {
  type Bytes,
  type HostFunction,
  type LuaData,
  type LuaInput,
  LuaRef,
  type LuaType,
  type LuaValue,
  type LuaVm,
  type RunningCall,
  type StackFrame,
  type VmLimits,
  type VmSnapshot,
} from "../vm.ts";
import { HANDLE_ID, HANDLE_SIZE } from "./arguments.ts";
import { ALL_RESULTS, GLOBALS_INDEX, REGISTRY_INDEX, type Thread, TYPE } from "./c-api.ts";
import { Lua51Heap } from "./heap-access.ts";
import { Hooks, type LineObserver } from "./hooks.ts";
import { HostFunctions } from "./host-functions.ts";
import { Machine } from "./machine.ts";
import { popData } from "./read-data.ts";
import { runningCalls } from "./running-calls.ts";
import { Stack, TYPE_NAMES } from "./stack.ts";
import { openLibraries, SANDBOX } from "./standard-library.ts";

/** PUC Lua 5.1.5 in WebAssembly. */
export function createLua51Vm(limits: VmLimits): LuaVm {
  return new Lua51Vm(limits);
}

class Lua51Vm implements LuaVm {
  readonly name = "lua51";
  readonly globals: LuaRef;
  readonly heap: Lua51Heap;
  private readonly machine: Machine;
  private readonly values: Stack;
  private readonly functions: HostFunctions;
  private readonly hooks: Hooks;
  private errorHandler: LuaRef | undefined;

  constructor(limits: VmLimits) {
    this.machine = new Machine(limits);
    this.values = new Stack(this.machine);
    this.functions = new HostFunctions(this.machine, this.values);
    this.hooks = new Hooks(this.machine);
    this.heap = new Lua51Heap(this.machine, this.values);
    openLibraries(this.machine, this.values);
    this.machine.c.lua_pushvalue(this.machine.thread, GLOBALS_INDEX);
    this.globals = this.values.popReference(this.machine.thread);
    this.call(this.load(Buffer.from(SANDBOX), "=[sandbox]"));
  }

  load(source: Uint8Array, chunkName: Bytes): LuaRef {
    const { c, heap } = this.machine;
    const L = this.enter();
    const block = this.machine.allocate(source.length + chunkName.length + 1);
    heap.bytes.set(source, block);
    heap.write(block + source.length, `${chunkName}\0`);
    const status = c.luaL_loadbuffer(L, block, source.length, block + source.length);
    c.free(block);
    const result = this.values.popValue(L);
    this.machine.throwFailure();
    if (status === 0) return result as LuaRef;
    const [, line = "0", reason = result as string] = /^.*?:(\d+): (.*)$/s.exec(result as string) ?? [];
    throw new LuaSyntaxError(result as string, chunkName, Number(line), reason);
  }

  call(callee: LuaRef, ...args: LuaInput[]): LuaValue[] {
    const L = this.enter();
    const { c } = this.machine;
    const top = c.lua_gettop(L);
    try {
      this.values.push(L, this.errorHandler);
      this.values.push(L, callee);
      this.run(L, top + 1, args, ALL_RESULTS);
      const results: LuaValue[] = [];
      this.values.reserve(L, 0);
      for (let depth = c.lua_gettop(L) - top - 1; depth > 0; depth--) {
        results.push(this.values.read(L, this.values.fromTop(L, depth)));
      }
      return results;
    } finally {
      c.lua_settop(L, top);
    }
  }

  callGlobal(name: Bytes, ...args: LuaInput[]): void {
    const L = this.enter();
    const { c } = this.machine;
    const top = c.lua_gettop(L);
    try {
      this.values.push(L, this.errorHandler);
      this.values.push(L, this.globals);
      this.values.push(L, name);
      c.lua_rawget(L, -2);
      if (c.lua_type(L, -1) !== TYPE.nil) this.run(L, top + 1, args, 0);
    } finally {
      c.lua_settop(L, top);
    }
  }

  private run(L: Thread, handlerIndex: number, args: readonly LuaInput[], results: number): void {
    this.values.pushAll(L, args);
    const status = this.machine.c.lua_pcall(L, args.length, results, this.errorHandler ? handlerIndex : 0);
    this.machine.throwFailure();
    if (status === 0) return;
    const error = this.values.fromTop(L, 1);
    const type = this.values.typeAt(error);
    if (type === TYPE.string || type === TYPE.number) throw new LuaError(String(this.values.read(L, error)));
    throw new LuaError(`(error object is a ${TYPE_NAMES[type]} value)`);
  }

  setErrorHandler(handler: LuaRef): void {
    const L = this.enter();
    this.values.push(L, handler);
    this.release(this.errorHandler);
    this.errorHandler = this.values.popReference(L);
  }

  get(table: LuaRef, key: LuaValue): LuaValue {
    const L = this.enterTable(table);
    this.values.push(L, key);
    this.machine.c.lua_rawget(L, -2);
    const value = this.values.popValue(L);
    this.values.pop(L, 1);
    return value;
  }

  set(table: LuaRef, key: LuaValue, value: LuaInput): void {
    const L = this.enterTable(table);
    this.values.setField(L, key, value);
    this.values.pop(L, 1);
  }

  pick(table: LuaRef, keys: readonly number[]): LuaRef {
    const { values } = this;
    const { c } = this.machine;
    const L = this.enterTable(table);
    values.pushTable(L, keys.length, 0);
    let length = 0;
    for (const key of keys) {
      c.lua_rawgeti(L, -2, key);
      if (values.typeAt(values.fromTop(L, 1)) === TYPE.nil) values.pop(L, 1);
      else c.lua_rawseti(L, -2, ++length);
    }
    const list = values.popReference(L);
    values.pop(L, 1);
    return list;
  }

  typeOf(value: LuaRef): LuaType {
    const L = this.enter();
    this.values.push(L, value);
    const type = this.values.typeAt(this.values.fromTop(L, 1));
    this.values.pop(L, 1);
    return TYPE_NAMES[type] as LuaType;
  }

  toData(value: LuaValue): LuaData {
    if (!(value instanceof LuaRef)) return value;
    const L = this.enter();
    this.values.push(L, value);
    return popData(this.machine, this.values, L);
  }

  release(value: LuaValue): void {
    if (!(value instanceof LuaRef) || value.slot === this.globals.slot) return;
    // A free slot holds the number of the next one, or nil.
    const type = this.typeOf(value);
    if (type !== "number" && type !== "nil") this.machine.c.luaL_unref(this.enter(), REGISTRY_INDEX, value.slot);
  }

  newTable(): LuaRef {
    const L = this.enter();
    this.values.pushTable(L, 0, 0);
    return this.values.popReference(L);
  }

  newFunction(implementation: HostFunction): LuaRef {
    const L = this.enter();
    this.functions.push(L, implementation);
    return this.values.popReference(L);
  }

  newHandle(kind: number, id: number, metatable: LuaRef): LuaRef {
    const L = this.enterTable(metatable);
    const block = this.values.pushUserdata(L, HANDLE_SIZE);
    this.machine.heap.setWord(block, kind);
    this.machine.heap.setWord(block + HANDLE_ID, id);
    this.machine.c.lua_pushvalue(L, -2);
    this.machine.c.lua_setmetatable(L, -2);
    const handle = this.values.popReference(L);
    this.values.pop(L, 1);
    return handle;
  }

  stack(): StackFrame[] {
    return this.machine.frames();
  }

  runningCalls(): RunningCall[] {
    return runningCalls(this.machine.heap, this.machine.thread);
  }

  observeLines(observe: LineObserver | undefined): void {
    this.hooks.observeLines(observe);
  }

  observeProgress(listener: (() => void) | undefined): void {
    this.machine.observeProgress(listener);
  }

  resetDeadline(): void {
    this.machine.deadline.reset();
  }

  snapshot(): VmSnapshot {
    const restoreHeap = this.machine.heap.copy();
    const implementations = [...this.functions.implementations];
    const { errorHandler } = this;
    return {
      restore: () => {
        restoreHeap();
        this.functions.implementations = [...implementations];
        this.errorHandler = errorHandler;
      },
    };
  }

  /** The instance's memory goes when JavaScript collects the VM. */
  dispose(): void {
    this.functions.implementations = [];
  }

  private enter(): Thread {
    this.values.reserve(this.machine.thread, 4);
    return this.machine.thread;
  }

  private enterTable(table: LuaRef): Thread {
    const L = this.enter();
    this.values.push(L, table);
    if (this.values.typeAt(this.values.fromTop(L, 1)) === TYPE.table) return L;
    this.values.pop(L, 1);
    throw new TypeError(`Expected a reference to a table, not to a ${this.typeOf(table)}.`);
  }
}
