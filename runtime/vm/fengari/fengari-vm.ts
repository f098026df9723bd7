import { bufferToBytes } from "../bytes.ts";
import { LuaError } from "../errors.ts";
import type { LuaValue, LuaVm, RunningCall, StackFrame, VmLimits, VmSnapshot } from "../vm.ts";
import { type Bytes, type HostFunction, type LuaData, type LuaInput, LuaRef, type LuaType } from "../vm.ts";
import { loadChunk } from "./compiler/load.ts";
import { messageHandler, noteNativeErrors, protectedCall } from "./execution/failure.ts";
import { stackFrames } from "./execution/frames.ts";
import { LimitGuard } from "./execution/guard.ts";
import { installHook } from "./execution/hooks.ts";
import { redirectMetamethods, setMetatable } from "./execution/metamethods.ts";
import { copyHeap, noteList } from "./execution/snapshot.ts";
import { addBallast, push, reserve } from "./execution/stack.ts";
import { attachState, type LineObserver, type State } from "./execution/state.ts";
import { exposeObject } from "./host/expose.ts";
import { FengariHeap } from "./host/heap-access.ts";
import { Handle, type HostContext, hostFunction } from "./host/host-function.ts";
import { readData } from "./host/read-data.ts";
import { References } from "./host/references.ts";
import { runningCalls } from "./host/running-calls.ts";
import { ldo, ltable, lua, type Table, type Thread, TValue, Udata, type Value } from "./internals.ts";
import { openLibraries } from "./library/open.ts";
import { getField, getItem, newTable, setItem } from "./values/table.ts";
import {
  asText,
  copyOf,
  NIL,
  nativeValue,
  nil,
  TABLE,
  THREAD,
  tableValue,
  typeName,
  USERDATA,
} from "./values/value.ts";

/** Lua 5.1 on stock Fengari, which is Lua 5.3: a source pass and a standard library of ours close the gap. */
export function createFengariVm(limits: VmLimits): LuaVm {
  return new FengariVm(limits);
}

class FengariVm implements LuaVm, HostContext {
  readonly name = "fengari";
  readonly globals: LuaRef;
  readonly heap: FengariHeap;
  readonly state: State;
  readonly references: References;
  private readonly globalTable: Table;
  private readonly guard: LimitGuard;
  private errorHandler = nil;
  /** How many calls from the host are in progress. */
  private depth = 0;

  constructor(limits: VmLimits) {
    const main = lua.lua_newstate();
    addBallast(main);
    this.references = new References(main);
    this.heap = new FengariHeap(main, this.references, () => this.roots());
    this.globalTable = newTable(main);
    this.globals = this.references.hold(tableValue(this.globalTable));
    this.guard = new LimitGuard(limits, () => this.roots());
    this.state = {
      main,
      guard: this.guard,
      active: [main],
      environments: new WeakMap([[main, this.globalTable]]),
      scriptHooks: new WeakMap(),
      lines: undefined,
      progress: undefined,
      untilProgress: 0,
      aborted: undefined,
    };
    attachState(this.state);
    noteNativeErrors(main);
    redirectMetamethods(main);
    openLibraries(main, this.globalTable);
    installHook(this.state, main);
  }

  load(source: Uint8Array, chunkName: Bytes): LuaRef {
    return this.references.hold(loadChunk(this.thread, bufferToBytes(source), chunkName, this.globalTable));
  }

  call(callee: LuaRef, ...args: LuaInput[]): LuaValue[] {
    const results: LuaValue[] = [];
    this.run(this.references.toLua(callee), args, results);
    return results;
  }

  callGlobal(name: Bytes, ...args: LuaInput[]): void {
    const callee = getField(this.globalTable, name);
    if (callee.type !== NIL) this.run(callee, args, undefined);
  }

  private run(callee: Value, args: readonly LuaInput[], results: LuaValue[] | undefined): void {
    const { thread: L, state, references } = this;
    if (state.aborted) throw state.aborted.cause;
    if (this.depth++ === 0) this.resetDeadline();
    const base = L.top;
    try {
      reserve(L, args.length + 2);
      push(L, this.errorHandler);
      push(L, callee);
      for (const input of args) push(L, references.toLua(input));
      const succeeded = protectedCall(L, base + 1, this.errorHandler === nil ? 0 : base);
      this.throwIfAborted();
      if (!succeeded) throw new LuaError(describeError(L.stack[base + 1] as Value));
      for (let slot = base + 1; results && slot < L.top; slot++)
        results.push(references.toHost(L.stack[slot] as Value));
    } finally {
      ldo.adjust_top(L, base);
      if (--this.depth === 0 && state.aborted) this.recover();
    }
  }

  /** A script's hook may be what ran into the limit, so it does not carry over to the next call. */
  private recover(): void {
    const { state } = this;
    state.aborted = undefined;
    state.scriptHooks.delete(state.main);
    installHook(state, state.main);
  }

  private throwIfAborted(): void {
    if (this.state.aborted) throw this.state.aborted.cause;
  }

  setErrorHandler(handler: LuaRef): void {
    this.errorHandler = nativeValue(messageHandler(copyOf(this.references.toLua(handler))));
  }

  get(table: LuaRef, key: LuaValue): LuaValue {
    return this.references.toHost(ltable.luaH_get(this.thread, this.tableAt(table), this.references.toLua(key)));
  }

  set(table: LuaRef, key: LuaValue, value: LuaInput): void {
    this.references.store(this.tableAt(table), key, value);
  }

  pick(table: LuaRef, keys: readonly number[]): LuaRef {
    const [source, list] = [this.tableAt(table), newTable(this.thread)];
    for (const key of keys) {
      const item = getItem(source, key);
      if (item.type !== NIL) setItem(list, list.strong.size + 1, item);
    }
    return this.references.hold(tableValue(list));
  }

  typeOf(value: LuaRef): LuaType {
    return typeName(this.references.toLua(value));
  }

  toData(value: LuaValue): LuaData {
    return readData(this.references.toLua(value));
  }

  release(value: LuaValue): void {
    if (value instanceof LuaRef && value.slot !== this.globals.slot) this.references.release(value);
  }

  newTable(): LuaRef {
    return this.references.hold(tableValue(newTable(this.thread)));
  }

  newFunction(implementation: HostFunction): LuaRef {
    return this.references.hold(nativeValue(hostFunction(this, implementation)));
  }

  newHandle(kind: number, id: number, metatable: LuaRef): LuaRef {
    const userdata = new Udata(this.thread, 0);
    userdata.data = new Handle(kind, id);
    const handle = new TValue(USERDATA, userdata);
    setMetatable(this.thread, handle, this.tableAt(metatable));
    return this.references.hold(handle);
  }

  expose(value: object): LuaRef {
    return this.references.hold(exposeObject(this.thread, value));
  }

  stack(): StackFrame[] {
    return stackFrames(this.thread);
  }

  runningCalls(): RunningCall[] {
    return runningCalls(this.thread);
  }

  observeLines(observe: LineObserver | undefined): void {
    const listeners = new Map<Bytes, ReturnType<LineObserver>>();
    const observeOnce: LineObserver = (source) => {
      if (!listeners.has(source)) listeners.set(source, observe?.(source));
      return listeners.get(source);
    };
    this.state.lines = observe && observeOnce;
    for (const thread of this.state.active) installHook(this.state, thread);
  }

  observeProgress(listener: (() => void) | undefined): void {
    this.state.progress = listener;
  }

  resetDeadline(): void {
    this.guard.deadline.reset();
  }

  snapshot(): VmSnapshot {
    const { errorHandler, references, state } = this;
    const restorers = [copyHeap(state, this.roots()), noteList(references.slots), noteList(references.free)];
    return {
      restore: () => {
        for (const restore of restorers) restore();
        this.errorHandler = errorHandler;
        installHook(state, state.main);
      },
    };
  }

  /** Lets go of the Lua heap even if the host keeps the VM. */
  dispose(): void {
    const { globalTable, state } = this;
    this.references.slots.length = 0;
    this.errorHandler = nil;
    for (const table of [globalTable, state.main.l_G.l_registry.value as Table]) {
      table.strong.clear();
      table.f = undefined;
      table.l = undefined;
    }
    state.main.l_G.mt.fill(null);
  }

  private get thread(): Thread {
    const { active } = this.state;
    return active[active.length - 1] as Thread;
  }

  private tableAt(reference: LuaRef): Table {
    const value = this.references.toLua(reference);
    if (value.type !== TABLE) throw new TypeError(`Expected a reference to a table, not to a ${typeName(value)}.`);
    return value.value as Table;
  }

  private *roots(): Generator<Value> {
    yield* this.references.slots;
    yield this.state.main.l_G.l_registry;
    for (const thread of this.state.active) yield new TValue(THREAD, thread);
    for (const metatable of this.state.main.l_G.mt) if (metatable) yield tableValue(metatable);
  }
}

function describeError(error: Value): Bytes {
  return asText(error) ?? `(error object is a ${typeName(error)} value)`;
}
