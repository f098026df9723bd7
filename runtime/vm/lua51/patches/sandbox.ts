/** Closes the ways in which a script could make the interpreter take one kind of value for another. */
import { access, constant, NO_RESULT, OP } from "../wasm-encoding.ts";
import type { Edit } from "../wasm-rewriter.ts";
import { changeConstant, insert, replace } from "./edit.ts";

const ESCAPE = 27;
const NO_BYTE = -2;

/** Every way of loading code ends in `f_parser`, which takes a leading escape for bytecode. Now all is source. */
const NO_BYTECODE: Edit[] = changeConstant(ESCAPE, NO_BYTE, 0xbcf7);

const INDEX_IS_INVALID = [OP.localGet, 2, ...constant(0), OP.i32AtMost];

/** `debug.getlocal` and `setlocal` find only named variables: a C function trusts the arguments that it has checked. */
const NO_TEMPORARIES: Edit[] = [0x9897, 0x9998].map((start) => replace(start, INDEX_IS_INVALID, constant(1)));

const OPTIONS = 5;
/** The address of a text that `lua_getinfo` refuses as options. */
const INVALID_OPTIONS = 2715;

/** Given a level and options that start with `>`, `debug.getinfo` would take its last argument for a function. */
const NO_FORGED_FUNCTION = insert(0x8f32, [
  ...[OP.localGet, OPTIONS, ...access(OP.i32Load8, 0), ...constant(">".charCodeAt(0)), OP.i32Equal],
  ...[OP.if, NO_RESULT, ...constant(INVALID_OPTIONS), OP.localSet, OPTIONS, OP.end],
]);

export const SANDBOXING: readonly Edit[] = [...NO_BYTECODE, ...NO_TEMPORARIES, NO_FORGED_FUNCTION];
