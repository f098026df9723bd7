/**
 * Types for the parts of Fengari that we use. Its C-style API copies every string and allocates at every step, so we
 * work on its values and call frames directly. None of its code is replaced, and its own libraries are never loaded.
 */
import { createRequire } from "node:module";

/** A slot that holds one Lua value: a register, an upvalue, a constant, or a table's key or value. */
export interface Value {
  type: number;
  value: unknown;
  setfrom(other: Value): void;
  ttisnil(): boolean;
}

export interface FengariString {
  getstr(): Uint8Array;
  tsslen(): number;
}

/** A table's entries form a list, through `p` (previous) and `n` (next). */
export interface Entry {
  readonly key: Value;
  readonly value: Value;
  p: Entry | undefined;
  n: Entry | undefined;
}

export interface Table {
  readonly id: number;
  readonly strong: Map<unknown, Entry>;
  /** Entries removed since the last insertion, so that a traversal can go on from them. */
  readonly dead_strong: Map<unknown, Entry>;
  readonly dead_weak: WeakMap<object, Entry> | undefined;
  /** The first and last entries. */
  f: Entry | undefined;
  l: Entry | undefined;
  metatable: Table | null;
  /** Remembers which metamethods are absent; zero forgets. */
  flags: number;
}

export interface Userdata {
  readonly id: number;
  metatable: Table | null;
  readonly uservalue: Value;
  data: unknown;
}

export interface Instruction {
  /** All its fields, packed. */
  readonly code: number;
  readonly opcode: number;
  readonly A: number;
  readonly B: number;
  readonly C: number;
}

export interface Proto {
  k: Value[];
  p: Proto[];
  code: Instruction[];
  lineinfo: number[];
  upvalues: { name: FengariString; instack: number | boolean; idx: number }[];
  locvars: { varname: FengariString; readonly startpc: number; readonly endpc: number }[];
  numparams: number;
  is_vararg: boolean;
  maxstacksize: number;
  linedefined: number;
  lastlinedefined: number;
}

export interface Closure<P = Proto> {
  p: P;
  readonly upvals: Value[];
}

export interface CallInfo {
  readonly func: Value;
  readonly funcOff: number;
  readonly previous: CallInfo;
  readonly callstatus: number;
  readonly extra: number;
  readonly l_base: number;
  readonly l_code: readonly Instruction[];
  l_savedpc: number;
}

export interface Thread {
  readonly l_G: {
    readonly l_registry: Value;
    readonly ids: WeakMap<object, number>;
    id_counter: number;
    /** The names under which metamethods are looked up. */
    readonly tmname: FengariString[];
    /** The metatable of each basic type. */
    readonly mt: (Table | null | undefined)[];
  };
  readonly stack: Value[];
  readonly base_ci: CallInfo;
  readonly status: number;
  readonly nCcalls: number;
  readonly hookmask: number;
  /** What Fengari throws to unwind to the innermost protected call. */
  readonly errorJmp: unknown;
  readonly basehookcount: number;
  top: number;
  ci: CallInfo;
  hookcount: number;
  allowhook: number;
  /** The instruction at which the line hook last looked. */
  oldpc: number;
}

export interface DebugRecord {
  event: number;
  currentline: number;
  name: Uint8Array | null;
  namewhat: Uint8Array;
  i_ci: CallInfo;
}

/** A function written in JavaScript. It leaves its results on top of the stack and returns their number. */
export type Native = (L: Thread) => number;

const require = createRequire(import.meta.url);

export const lua: {
  LUA_MASKCALL: number;
  LUA_MASKRET: number;
  LUA_MASKLINE: number;
  LUA_MASKCOUNT: number;
  LUA_HOOKLINE: number;
  LUA_HOOKCOUNT: number;
  LUA_HOOKRET: number;
  lua_Debug: new () => DebugRecord;
  lua_atnativeerror(L: Thread, handler: Native): void;
  lua_getinfo(L: Thread, what: Uint8Array, record: DebugRecord): void;
  lua_load(L: Thread, reader: () => Uint8Array | null, data: null, name: string, mode: string): number;
  lua_newstate(): Thread;
  lua_newthread(L: Thread): Thread;
  lua_resume(thread: Thread, from: Thread, argumentCount: number): number;
  lua_sethook(L: Thread, hook: (L: Thread, record: DebugRecord) => void, mask: number, count: number): void;
  lua_yield(L: Thread, resultCount: number): never;
} = require("fengari/src/lua.js");

export const ldo: {
  adjust_top(L: Thread, top: number): void;
  luaD_callnoyield(L: Thread, callee: number, resultCount: number): void;
  luaD_checkstack(L: Thread, room: number): void;
  luaD_pcall(
    L: Thread,
    body: (L: Thread, callee: number) => void,
    callee: number,
    top: number,
    handler: number,
  ): number;
  luaD_throw(L: Thread, status: number): never;
} = require("fengari/src/ldo.js");

export const ldebug: {
  luaG_errormsg(L: Thread): never;
  luaG_typeerror(L: Thread, culprit: Value, operation: string): never;
  luaG_opinterror(L: Thread, left: Value, right: Value, operation: string): never;
  luaG_ordererror(L: Thread, left: Value, right: Value): never;
} = require("fengari/src/ldebug.js");

export const ltable: {
  Table: new (L: Thread) => Table;
  luaH_get(L: Thread, table: Table, key: Value): Value;
  luaH_getstr(table: Table, key: FengariString): Value;
  luaH_setfrom(L: Thread, table: Table, key: Value, value: Value): void;
  luaH_setint(table: Table, key: number, value: Value): void;
} = require("fengari/src/ltable.js");

export const lvm: {
  luaV_gettable(L: Thread, object: Value, key: Value, resultSlot: number): void;
  settable(L: Thread, object: Value, key: Value, value: Value): void;
} = require("fengari/src/lvm.js");

const lobject: {
  TValue: new (type: number, value: unknown) => Value;
  LClosure: new <P>(L: Thread, upvalueCount: number) => Closure<P>;
  Udata: new (L: Thread, size: number) => Userdata;
} = require("fengari/src/lobject.js");
export const { TValue, LClosure, Udata } = lobject;

export const TString: new (L: null, bytes: undefined) => FengariString = require("fengari/src/lstring.js").TString;

const lopcodes: {
  OpCodesI: Record<`OP_${"EQ" | "LT" | "LE" | "IDIV" | "MUL" | "SUB"}`, number>;
  CREATE_ABC(opcode: number, A: number, B: number, C: number): Instruction;
  fullins(code: number): Instruction;
} = require("fengari/src/lopcodes.js");
export const { OpCodesI: OPCODES, CREATE_ABC: encodeInstruction, fullins: decodeInstruction } = lopcodes;

export const EVENTS: Record<`TM_${"EQ" | "LT" | "LE" | "IDIV"}`, number> = require("fengari/src/ltm.js").TMS;

export const CALL_FLAGS: { CIST_LUA: number; CIST_TAIL: number } = require("fengari/src/lstate.js");

export const STATUS = { ok: 0, yielded: 1, failed: 2 } as const;
