/**
 * `luaD_rawrunprotected`, through which every `pcall` and resume goes, without the table of `setjmp` targets that
 * Emscripten allocates for each call. It has one target, and a status that says whether the jump was meant for it.
 */
import { access, constant, NO_RESULT, OP } from "../wasm-encoding.ts";
import type { Edit } from "../wasm-rewriter.ts";

const [THREAD, BODY, DATA, FRAME] = [0, 1, 2, 3];
const IMPORT = { invoke: 1, throwLongjmp: 22 };
/** The address of Emscripten's flag that a `longjmp` is under way. */
const THREW = 30256;
const THREAD_JUMP = 112;
/** Offsets in the function's C stack frame. */
const [JUMP, STATUS, FRAME_SIZE] = [12, 172, 176];

const load = (local: number, offset: number): number[] => [OP.localGet, local, ...access(OP.i32Load, offset)];
const store = (local: number, offset: number, value: readonly number[]): number[] => [
  ...[OP.localGet, local, ...value, ...access(OP.i32Store, offset)],
];
const inFrame = (offset: number): number[] => [OP.localGet, FRAME, ...constant(offset), OP.i32Add];

export const QUICK_PROTECTED_CALLS: Edit = {
  start: 0xa985,
  end: 0xaa92,
  code: [
    ...store(FRAME, STATUS, constant(0)),
    ...store(FRAME, JUMP, load(THREAD, THREAD_JUMP)),
    ...store(THREAD, THREAD_JUMP, inFrame(JUMP)),
    ...[OP.localGet, BODY, OP.localGet, THREAD, OP.localGet, DATA, OP.call, IMPORT.invoke],
    ...store(THREAD, THREAD_JUMP, load(FRAME, JUMP)),
    ...[...inFrame(FRAME_SIZE), OP.globalSet, 0],
    // An error raised on another thread travels on to that thread's protected call.
    ...[...constant(0), ...access(OP.i32Load, THREW), OP.if, NO_RESULT],
    ...[...load(FRAME, STATUS), OP.i32IsZero, OP.if, NO_RESULT, OP.call, IMPORT.throwLongjmp, OP.end],
    ...[...constant(0), ...constant(0), ...access(OP.i32Store, THREW), OP.end],
    ...load(FRAME, STATUS),
  ],
};
