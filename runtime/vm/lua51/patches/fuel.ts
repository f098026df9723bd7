/**
 * Every turn of a loop burns one unit of fuel, and calls the host when there is none left. Unlike a count hook this is
 * out of a script's reach, and it also ticks inside pattern matching, sorting, finalizers and other hooks.
 */
import { FUEL } from "../layout.ts";
import { access, constant, NO_RESULT, OP } from "../wasm-encoding.ts";
import type { Edit, LoopPrologue } from "../wasm-rewriter.ts";
import { insert } from "./edit.ts";

/** An import that only the `os` library used. Reusing it spares renumbering every function. */
export const REFUEL_IMPORT = { name: "_emscripten_get_now_is_monotonic", index: 5 } as const;

const READ_FUEL = [...constant(0), ...access(OP.i32Load, FUEL)];

const BURN: readonly number[] = [
  ...[...constant(0), ...READ_FUEL, ...constant(1), OP.i32Subtract, ...access(OP.i32Store, FUEL)],
  ...[...READ_FUEL, ...constant(0), OP.i32LessThan],
  ...[OP.if, NO_RESULT, OP.call, REFUEL_IMPORT.index, OP.drop, OP.end],
];

export const METERED_LOOPS: LoopPrologue = {
  code: BURN,
  // These are hot, and short whatever a script does.
  except: [
    { start: 0x1ffae, end: 0x1ffb1 }, // the interpreter's step to the next instruction: see `METERED_JUMPS`
    { start: 0xaca7, end: 0xb501 }, // luaD_precall
    { start: 0xb501, end: 0xb834 }, // luaD_poscall
    { start: 0x1f3c0, end: 0x1f52f }, // luaV_gettable
    { start: 0x1d7ef, end: 0x1d9c3 }, // luaH_get
    { start: 0x1dcc8, end: 0x1df23 }, // luaH_getn
    { start: 0x3325, end: 0x349d }, // lua_rawgeti
  ],
};

/** Lua code can only repeat by calling, which is a turn of the interpreter's outer loop, or by one of these jumps. */
export const METERED_JUMPS: readonly Edit[] = [
  0x20922, // JMP
  0x20997, // EQ
  0x20a04, // LT
  0x20b64, // LE
  0x20bbf, // TEST
  0x20c36, // TESTSET
  0x20e95, // FORLOOP
  0x21013, // TFORLOOP
].map((place) => insert(place, BURN));
