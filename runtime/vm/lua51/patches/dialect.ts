/** Makes the interpreter behave as the game's does, and the same on every processor. */
import { access, float, NO_RESULT, OP } from "../wasm-encoding.ts";
import type { Edit } from "../wasm-rewriter.ts";
import { changeConstant, insert, replace } from "./edit.ts";

/** The most that a closure's one-byte count can hold. */
const MAX_UPVALUES = 255;
const OLD_UPVALUE_LIST = 51;
const UPVALUE_LIST = 600;
const EXTRA_FRAME = 576;

/**
 * The game allows a function more than 60 upvalues. Only the compiler minds: it lists them, two bytes each, in the
 * middle of `FuncState`, which lives in a C stack frame. The list moves to new room past the end of that frame.
 */
const MANY_UPVALUES: Edit[] = [
  // The frames of `chunk` and `body`, as they are entered and left.
  ...changeConstant(800, 800 + EXTRA_FRAME, 0x15483, 0x16bac),
  ...changeConstant(592, 592 + EXTRA_FRAME, 0x18969, 0x18a71),
  // `pushclosure` and `indexupvalue` read the list, and the latter adds to it.
  ...changeConstant(OLD_UPVALUE_LIST, UPVALUE_LIST, 0x19323, 0x19ccd),
  replace(0x19e9d, access(OP.i32Store8, OLD_UPVALUE_LIST), access(OP.i32Store8, UPVALUE_LIST)),
  replace(0x19ea7, access(OP.i32Store8, OLD_UPVALUE_LIST + 1), access(OP.i32Store8, UPVALUE_LIST + 1)),
  // The check, and its two messages.
  ...changeConstant(60, MAX_UPVALUES, 0x19d12, 0x19d34, 0x19d50),
];

const CHECK_NUMBER = [OP.localGet, 0, OP.localGet, 4, OP.call, 109];
const TO_SIGNED_32 = [0xfc, 0x02];
const TO_SIGNED_64 = [0xfc, 0x06];
const TO_UNSIGNED_64 = [0xfc, 0x07];
const NUMBER = 12;

/** `string.format` hands `printf` a C `long`, which has 32 bits here and 64 wherever Lua runs natively. */
const WIDE_INTEGER_FORMATS: Edit[] = [
  ...changeConstant("l".charCodeAt(0), "j".charCodeAt(0), 0x1b321, 0x1b391),
  // %d and %i
  { start: 0x1b337, end: 0x1b35e, code: [...CHECK_NUMBER, ...TO_SIGNED_64, ...access(OP.i64Store, 32)] },
  // %o, %u, %x and %X, where a negative number wraps round
  {
    start: 0x1b3a7,
    end: 0x1b3d6,
    code: [
      ...[...CHECK_NUMBER, OP.localTee, NUMBER, ...TO_SIGNED_64],
      ...[OP.localGet, NUMBER, ...TO_UNSIGNED_64],
      ...[OP.localGet, NUMBER, ...float(0), OP.f64LessThan, OP.select],
      ...access(OP.i64Store, 48),
    ],
  },
];

/** `lua_tointeger` also gives a `long`. With the nearest that fits, `text:sub(1, 2^32)` is still the whole text. */
const WIDE_INTEGER_ARGUMENTS: Edit[] = [
  replace(0x2487, float(2 ** 31), float(2 ** 63)),
  replace(0x2495, [OP.i32TruncateF64], TO_SIGNED_32),
];

/** `printf` would show the sign of a NaN, which depends on the processor. */
const UNSIGNED_NAN = insert(0x28ac5, [OP.localGet, 1, OP.localGet, 1, OP.f64Equal, OP.i32And]);

/** `pow` squares by multiplying, as JavaScript does, so that Fengari can keep its own instruction for `x ^ 2`. */
const EXACT_SQUARES = insert(0x24101, [
  ...[OP.localGet, 1, ...float(2), OP.f64Equal],
  ...[OP.if, NO_RESULT, OP.localGet, 0, OP.localGet, 0, OP.f64Multiply, OP.return, OP.end],
]);

export const DIALECT: readonly Edit[] = [
  ...MANY_UPVALUES,
  ...WIDE_INTEGER_FORMATS,
  ...WIDE_INTEGER_ARGUMENTS,
  UNSIGNED_NAN,
  EXACT_SQUARES,
];
