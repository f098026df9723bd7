/**
 * Byte offsets in the structures of Lua 5.1.5 compiled to 32-bit WebAssembly. Reading a field costs a tenth of
 * asking the C API for it. They hold for the one binary that `binary.ts` accepts.
 */

/** `TValue`: a number, or a 32-bit payload, then its type. */
export const VALUE_SIZE = 16;
export const VALUE_TYPE = 8;

/** `lua_State` */
export const THREAD_TOP = 8;
export const THREAD_BASE = 12;
export const THREAD_SHARED = 16;
export const THREAD_FRAME = 20;
export const THREAD_STACK = 32;
export const THREAD_FIRST_FRAME = 40;
export const THREAD_HOOK_MASK = 56;
export const THREAD_ALLOWS_HOOK = 57;
export const THREAD_ERROR_HANDLER = 116;

/** `global_State` */
export const SHARED_CURRENT_WHITE = 20;
export const SHARED_COLLECTOR_PHASE = 21;
export const SHARED_NEWEST_OBJECT = 28;
export const SHARED_GRAY_AGAIN = 40;
export const SHARED_COLLECT_AT = 64;
export const SHARED_BYTES_IN_USE = 68;
export const SHARED_INDEX_NAME = 188;

/** What every collectable object starts with */
export const OBJECT_NEXT = 0;
export const OBJECT_TYPE = 4;
export const OBJECT_MARKS = 5;

/** `Table`, and `Node`, which is a value and then its key */
export const TABLE_NODES_LOG = 7;
export const TABLE_METATABLE = 8;
export const TABLE_ARRAY = 12;
export const TABLE_NODES = 16;
export const TABLE_ARRAY_SIZE = 28;
export const NODE_NEXT = 28;
export const NODE_SIZE = 32;

/** `CallInfo` */
export const FRAME_SIZE = 24;
export const FRAME_BASE = 0;
export const FRAME_FUNCTION = 4;
export const FRAME_TOP = 8;

/** `TString` */
export const STRING_HASH = 8;
export const STRING_LENGTH = 12;
export const STRING_BYTES = 16;

/** `Udata` */
export const USERDATA_LENGTH = 16;
export const USERDATA_BYTES = 24;

/** `Closure` and `Proto` */
export const CLOSURE_IS_C = 6;
export const CLOSURE_UPVALUE_COUNT = 7;
export const CLOSURE_NEXT_GRAY = 8;
export const C_CLOSURE_UPVALUE = 24;
export const LUA_CLOSURE_PROTOTYPE = 16;
export const LUA_CLOSURE_UPVALUES = 20;
export const UPVALUE_VALUE = 8;
export const PROTOTYPE_UPVALUE_NAMES = 28;
export const PROTOTYPE_SOURCE = 32;
export const PROTOTYPE_FIRST_LINE = 60;
export const PROTOTYPE_PARAMETER_COUNT = 73;

/** `lua_Debug` */
export const DEBUG_SIZE = 512;
export const DEBUG_NAME = 4;
export const DEBUG_WHAT = 12;
export const DEBUG_SOURCE = 16;
export const DEBUG_LINE = 20;

/** The first kilobyte of memory belongs to nobody. We leave a nil there, and keep the fuel counter after it. */
export const NIL = 0;
export const FUEL = 16;

/** The C stack lies between the static data and the allocator's memory. */
export const C_STACK = { start: 30272, end: 4224576 } as const;

/** Holds the address where the allocator's memory ends. */
export const HEAP_END = 26556;
