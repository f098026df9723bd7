/** Gives Fengari's compilation of a translation the names, strings, lines and operations of the source. */
import type { Bytes } from "../../vm.ts";
import {
  encodeInstruction,
  type FengariString,
  type Instruction,
  OPCODES,
  type Proto,
  type Value,
} from "../internals.ts";
import { INTEGER, STRING } from "../values/value.ts";
import { type Translation, wordOf } from "./output.ts";

const ENVIRONMENT = "_ENV";

/** JSON has no infinities. An integer is a loop's default step, or names an intrinsic. */
export type Constant = null | boolean | number | Bytes | { readonly integer: number } | { readonly infinite: number };

/** A compiled function as plain data, which JSON keeps. */
export interface Compiled {
  readonly code: readonly number[];
  readonly lines: number[];
  readonly constants: readonly Constant[];
  readonly functions: readonly Compiled[];
  readonly upvalues: readonly (readonly [name: Bytes, isLocal: boolean, index: number])[];
  /** Which upvalue holds the function's environment. Scripts do not see it. */
  readonly environment: number;
  readonly locals: readonly (readonly [name: Bytes, from: number, until: number])[];
  readonly parameters: number;
  readonly isVariadic: boolean;
  readonly registers: number;
  readonly firstLine: number;
  readonly lastLine: number;
}

const spelling = (symbol: FengariString): string => String.fromCharCode.apply(null, symbol.getstr() as never);

export function restore(main: Proto, translation: Translation): Compiled {
  const words = new Map<FengariString, Bytes>();
  const sourceLine = (line: number): number => translation.lines[line] as number;

  function word(symbol: FengariString): Bytes {
    if (!words.has(symbol)) words.set(symbol, wordOf(translation, spelling(symbol)));
    return words.get(symbol) as Bytes;
  }

  function constant({ type, value }: Value): Constant {
    if (type === STRING) return word(value as FengariString);
    if (type === INTEGER) return { integer: value as number };
    return value === Infinity || value === -Infinity ? { infinite: Math.sign(value) } : (value as Constant);
  }

  function restoreFunction(proto: Proto, outerEnvironment: number): Compiled {
    const upvalues = proto.upvalues.map(({ name, instack, idx }) => [word(name), Boolean(instack), idx] as const);
    // A script's own `_ENV` is a symbol here. In Lua 5.1 even a function that uses no global has an environment.
    let environment = proto.upvalues.findIndex(({ name }) => spelling(name) === ENVIRONMENT);
    if (environment < 0) environment = upvalues.push([ENVIRONMENT, false, outerEnvironment]) - 1;
    const code = proto.code.map((instruction) => instruction.code);
    const needsSpare = expandModulo(proto.code, code, proto.maxstacksize);
    return {
      code,
      lines: proto.lineinfo.map(sourceLine),
      constants: proto.k.map(constant),
      functions: proto.p.map((inner) => restoreFunction(inner, environment)),
      upvalues,
      environment,
      locals: proto.locvars.map(({ varname, startpc, endpc }) => [word(varname), startpc, endpc]),
      parameters: proto.numparams,
      isVariadic: proto.is_vararg,
      registers: proto.maxstacksize + (needsSpare ? 1 : 0),
      firstLine: sourceLine(proto.linedefined),
      lastLine: sourceLine(proto.lastlinedefined),
    };
  }

  return restoreFunction(main, 0);
}

/**
 * Fengari's `%` rounds differently from 5.1's and can give -0. The translation writes `~~(a // b)` instead, whose two
 * spare instructions become the rest of `a - (a // b) * b`. Returns whether the extra register was needed.
 */
function expandModulo(instructions: readonly Instruction[], code: number[], spare: number): boolean {
  let found = false;
  for (let index = 0; index < instructions.length; index++) {
    const { opcode, B, C } = instructions[index] as Instruction;
    if (opcode !== OPCODES.OP_IDIV) continue;
    found = true;
    code[index] = encodeInstruction(opcode, spare, B, C).code;
    code[index + 1] = encodeInstruction(OPCODES.OP_MUL, spare, spare, C).code;
    code[index + 2] = encodeInstruction(OPCODES.OP_SUB, (instructions[index + 2] as Instruction).A, B, spare).code;
  }
  return found;
}
