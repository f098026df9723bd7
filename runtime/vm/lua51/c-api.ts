/** The part of Lua's C API that we call, as `liblua5.1.wasm` exports it. */

/** An offset into the instance's memory. */
export type Address = number;
/** A `lua_State *`: one thread of a Lua state. */
export type Thread = Address;
/** An index into the instance's function table. */
export type FunctionPointer = number;
/** A `lua_CFunction`: it returns how many results it pushed. */
export type CFunction = (L: Thread) => number;

export const REGISTRY_INDEX = -10000;
export const GLOBALS_INDEX = -10002;
export const ALL_RESULTS = -1;

export const TYPE = {
  nil: 0,
  boolean: 1,
  number: 3,
  string: 4,
  table: 5,
  function: 6,
  userdata: 7,
  thread: 8,
} as const;

export const HOOK_MASK = { call: 1, line: 4, count: 8 } as const;

export interface CApi {
  readonly memory: WebAssembly.Memory;
  readonly __indirect_function_table: WebAssembly.Table;
  __wasm_call_ctors(): void;
  emscripten_stack_init(): void;
  setThrew(threw: number, value: number): void;
  malloc(size: number): Address;
  free(block: Address): void;

  luaL_newstate(): Thread;
  luaopen_base(L: Thread): number;
  luaopen_package(L: Thread): number;
  luaopen_table(L: Thread): number;
  luaopen_string(L: Thread): number;
  luaopen_math(L: Thread): number;
  luaopen_debug(L: Thread): number;

  lua_gettop(L: Thread): number;
  lua_settop(L: Thread, index: number): void;
  lua_checkstack(L: Thread, slots: number): number;
  lua_pushvalue(L: Thread, index: number): void;
  lua_type(L: Thread, index: number): number;
  lua_isnumber(L: Thread, index: number): number;
  lua_tonumber(L: Thread, index: number): number;
  lua_tolstring(L: Thread, index: number, length: Address): Address;
  lua_tocfunction(L: Thread, index: number): FunctionPointer;

  lua_pushlstring(L: Thread, bytes: Address, length: number): void;
  lua_pushcclosure(L: Thread, pointer: FunctionPointer, upvalues: number): void;
  lua_createtable(L: Thread, arraySize: number, hashSize: number): void;
  lua_newthread(L: Thread): Thread;
  lua_newuserdata(L: Thread, size: number): Address;

  lua_getfield(L: Thread, table: number, name: Address): void;
  lua_rawget(L: Thread, table: number): void;
  lua_rawgeti(L: Thread, table: number, key: number): void;
  lua_rawset(L: Thread, table: number): void;
  lua_rawseti(L: Thread, table: number, key: number): void;
  lua_next(L: Thread, table: number): number;
  lua_setmetatable(L: Thread, index: number): number;
  luaL_ref(L: Thread, table: number): number;
  luaL_unref(L: Thread, table: number, slot: number): void;

  luaL_loadbuffer(L: Thread, source: Address, length: number, chunkName: Address): number;
  lua_call(L: Thread, args: number, results: number): void;
  lua_pcall(L: Thread, args: number, results: number, handler: number): number;
  lua_concat(L: Thread, count: number): void;
  lua_error(L: Thread): never;
  luaL_where(L: Thread, level: number): void;

  lua_getstack(L: Thread, level: number, record: Address): number;
  lua_getinfo(L: Thread, what: Address, record: Address): number;
  lua_sethook(L: Thread, hook: FunctionPointer, mask: number, count: number): number;
}
