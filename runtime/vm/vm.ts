/** The narrow interface between the host and a Lua 5.1 virtual machine. */

export const VM_NAMES = ["fengari", "lua51"] as const;
export type VmName = (typeof VM_NAMES)[number];

/** A Lua string: one character from 0 to 255 per byte. `bytes.ts` converts to and from text. */
export type Bytes = string;

export type LuaType = "nil" | "boolean" | "number" | "string" | "table" | "function" | "userdata" | "thread";
export type LuaPrimitive = undefined | boolean | number | Bytes;

/**
 * A table, function, userdata or thread, kept alive until it is released.
 * The slot lives in the Lua heap, so a reference taken before a snapshot is good after restoring it.
 */
export class LuaRef {
  constructor(readonly slot: number) {}
}

/** Several results of one host function. */
export class Results {
  constructor(readonly values: readonly LuaInput[]) {}
}

/** What Lua hands to the host. The receiver releases any reference. */
export type LuaValue = LuaPrimitive | LuaRef;

/** What the host hands to Lua. Arrays, maps and plain objects become new tables; `null` is nil. */
export type LuaInput =
  LuaValue | null | readonly LuaInput[] | ReadonlyMap<LuaInput, LuaInput> | { readonly [key: Bytes]: LuaInput };

/**
 * A deep copy of a Lua value, read raw. A table keyed exactly 1..n (or empty) is an array; any other is an object
 * with its string and number keys in sorted order. Functions, userdata, threads and cycles read as `undefined`.
 */
export type LuaData = LuaPrimitive | LuaData[] | { [key: Bytes]: LuaData };

/** The arguments of the running host function, counted from 1. Valid only until that function returns. */
export interface Arguments {
  count(): number;
  /** An absent argument is "nil". */
  type(index: number): LuaType;
  /** Lua's truth: false only for nil and false. */
  boolean(index: number): boolean;
  /** A number, or a string that Lua converts to one. */
  number(index: number): number | undefined;
  /** A string, or a number as Lua writes it. */
  string(index: number): Bytes | undefined;
  /** The id given to `newHandle`, if the argument is a handle of this kind. */
  handle(index: number, kind: number): number | undefined;
  value(index: number): LuaValue;
  data(index: number): LuaData;
  /** The strings and numbers among a table's values, in no useful order. Much quicker than `data`. */
  members(index: number): (Bytes | number)[] | undefined;
}

/**
 * Returning `undefined` gives no results. A thrown `ScriptFault` becomes a Lua error at the caller's line, and a
 * thrown `LuaError` carries on with its message. Anything else is a fault of the host: `pcall` cannot swallow it,
 * and the outermost `call` rethrows it.
 */
// biome-ignore lint/suspicious/noConfusingVoidType: most host functions return nothing
export type HostFunction = (args: Arguments) => LuaInput | Results | void;

export interface StackFrame {
  /** The chunk name as given to `load`. */
  readonly source: Bytes;
  /** Absent for a host function. */
  readonly line?: number;
  readonly name?: Bytes;
}

/**
 * A Lua function in progress, seen without running or allocating anything in Lua. `path` is a chain of raw fields.
 * At its end a string reads as itself, a Lua function as its chunk name, and anything else as `undefined`.
 */
export interface RunningCall {
  readonly source: Bytes;
  /** The line on which the function begins; 0 for a whole chunk. */
  readonly definedAt: number;
  fromFirstParameter(path: readonly Bytes[]): Bytes | undefined;
  fromUpvalue(name: Bytes, path: readonly Bytes[]): Bytes | undefined;
}

export interface VmLimits {
  /** How long Lua may run without `resetDeadline` or a return to the host. */
  readonly seconds: number;
  readonly memoryMegabytes: number;
}

/** An opaque copy of a VM's whole heap. */
export interface VmSnapshot {
  /** Puts the heap back, any number of times. Only while no Lua code is running. */
  restore(): void;
}

/** What hot reload needs of the heap and Lua 5.1 cannot do for itself. */
export interface HeapAccess {
  /**
   * A new list of the tables and functions that hold one of the listed `objects`, or a function compiled from these
   * chunks, as a key, value, metatable or upvalue. Garbage may be among them.
   */
  findReferrers(chunkNames: readonly Bytes[], objects: LuaRef): LuaRef;
  /** A test, good until a later table is collected, of whether a table was made after `marker`. */
  newerThan(marker: LuaRef): (table: LuaRef) => boolean;
  /** Makes an upvalue of one Lua function the same variable as an upvalue of another. */
  joinUpvalue(joiner: LuaRef, joinerIndex: number, owner: LuaRef, ownerIndex: number): void;
}

/**
 * A Lua 5.1 state with the pure standard library: the basic functions, `coroutine`, `string`, `table`, `math`,
 * `debug`, `module`, and `require` with the preload searcher. It cannot reach the outside or load bytecode:
 * `print`, `io`, `os`, `loadfile`, `dofile` and `math.random` come from `bindings/stdlib`.
 *
 * Every method may be used inside a host function, also when a coroutine called it.
 */
export interface LuaVm {
  readonly name: VmName;
  readonly globals: LuaRef;
  readonly heap: HeapAccess;

  /** Compiles source text into a function. Throws `LuaSyntaxError`. */
  load(source: Uint8Array, chunkName: Bytes): LuaRef;
  /** Calls in protected mode. Throws `LuaError`, or `LimitError`, which `pcall` cannot swallow. */
  call(callee: LuaRef, ...args: LuaInput[]): LuaValue[];
  /** Like `call` on the global of that name, discarding the results. Does nothing if the global is nil. */
  callGlobal(name: Bytes, ...args: LuaInput[]): void;
  /** A Lua function that sees each error of `call` before the stack unwinds, as `xpcall`'s handler does. */
  setErrorHandler(handler: LuaRef): void;

  /** Raw access: metamethods, and so strict globals, do not apply. */
  get(table: LuaRef, key: LuaValue): LuaValue;
  set(table: LuaRef, key: LuaValue, value: LuaInput): void;
  /** A new list of what the table holds under these 32-bit integers, leaving out the nils. */
  pick(table: LuaRef, keys: readonly number[]): LuaRef;
  typeOf(value: LuaRef): LuaType;
  toData(value: LuaValue): LuaData;
  /** Does nothing for a primitive. */
  release(value: LuaValue): void;

  newTable(): LuaRef;
  newFunction(implementation: HostFunction): LuaRef;
  /** A userdata that stands for a host object. `kind` and `id` are 32-bit integers. */
  newHandle(kind: number, id: number, metatable: LuaRef): LuaRef;

  /** The calls in progress on the running thread, innermost first. */
  stack(): StackFrame[];
  /** Reports each line that runs, in every coroutine, in chunks that `observe` returns a listener for. */
  observeLines(observe: ((source: Bytes) => ((line: number) => void) | undefined) | undefined): void;
  /** The Lua functions of the running thread, innermost first. They are good until Lua carries on. */
  runningCalls(): RunningCall[];
  /** Calls back about every thousand instructions, in every coroutine. Only `runningCalls` may be used there. */
  observeProgress(listener: (() => void) | undefined): void;
  /** Starts the time limit afresh: the host calls it when a long call is making progress. */
  resetDeadline(): void;

  /** Copies the heap. Only while no Lua code is running. */
  snapshot(): VmSnapshot;
  /** Present on VMs that can show a live JavaScript object to Lua. The object is a way out of the sandbox. */
  expose?(value: object): LuaRef;
  dispose(): void;
}
