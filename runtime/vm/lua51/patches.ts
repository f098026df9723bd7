/**
 * Our changes to the package's interpreter, made in memory before it is compiled. Offsets are into the one file
 * that `binary.ts` accepts, as `wasm-objdump -d` prints them.
 */
import { FUEL } from "./layout.ts";
import { access, constant, NO_RESULT, OP } from "./wasm-encoding.ts";
import type { Edit } from "./wasm-rewriter.ts";

function replace(start: number, before: readonly number[], code: readonly number[]): Edit {
  return { start, end: start + before.length, code };
}

function changeConstant(before: number, after: number, ...places: number[]): Edit[] {
  return places.map((start) => replace(start, constant(before), constant(after)));
}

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

const ESCAPE = 27;
const NO_BYTE = -2;

/** Every way of loading code ends in `f_parser`, which takes a leading escape for bytecode. Now all is source. */
const NO_BYTECODE: Edit[] = changeConstant(ESCAPE, NO_BYTE, 0xbcf7);

const CHECK_NUMBER = [OP.localGet, 0, OP.localGet, 4, OP.call, 109];
const TO_SIGNED_64 = [0xfc, 0x06];
const TO_UNSIGNED_64 = [0xfc, 0x07];
const ZERO = [OP.f64Const, ...new Array(8).fill(0)];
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
      ...[OP.localGet, NUMBER, ...ZERO, OP.f64LessThan, OP.select],
      ...access(OP.i64Store, 48),
    ],
  },
];

export const EDITS: readonly Edit[] = [...MANY_UPVALUES, ...NO_BYTECODE, ...WIDE_INTEGER_FORMATS];

/** An import that only the `os` library used. Reusing it spares renumbering every function. */
export const REFUEL_IMPORT = { name: "_emscripten_get_now_is_monotonic", index: 5 } as const;

const READ_FUEL = [...constant(0), ...access(OP.i32Load, FUEL)];

/**
 * Every turn of every loop burns one unit of fuel, and calls the host when there is none left. Unlike a count hook
 * this is out of a script's reach, and it also ticks inside pattern matching, sorting, finalizers and other hooks.
 */
export const LOOP_PROLOGUE: readonly number[] = [
  ...[...constant(0), ...READ_FUEL, ...constant(1), OP.i32Subtract, ...access(OP.i32Store, FUEL)],
  ...[...READ_FUEL, ...constant(0), OP.i32LessThan],
  ...[OP.if, NO_RESULT, OP.call, REFUEL_IMPORT.index, OP.drop, OP.end],
];
