import { chunkLabel, LABEL_SIZE } from "../../../syntax/chunk-label.ts";
import type { Bytes } from "../../vm.ts";
import { INTRINSIC_VALUES } from "../execution/operators.ts";
import { type FengariString, type Instruction, OPCODES, type Proto, TValue, type Value } from "../internals.ts";
import { intern, type LuaString, textOf } from "../values/lua-string.ts";
import { INTEGER, STRING } from "../values/value.ts";
import { type Translation, wordOf } from "./output.ts";

const ENVIRONMENT = intern("_ENV");

interface Chunk {
  readonly name: Bytes;
  readonly label: LuaString;
  readonly lines: readonly number[];
  restore(symbol: FengariString): LuaString;
}

/** A compiled function as Fengari runs it. It holds nothing of any VM, so all VMs of the process share it. */
export class LinkedProto implements Proto {
  readonly chunkName: Bytes;
  /** What Fengari starts a message with: the chunk's label as Lua 5.1 shortens it. */
  readonly source: LuaString;
  /** Which upvalue holds the function's environment. Scripts do not see it. */
  readonly environment: number;
  readonly k: Value[];
  readonly p: LinkedProto[];
  readonly code: Instruction[];
  readonly lineinfo: number[];
  readonly upvalues: Proto["upvalues"];
  readonly locvars: Proto["locvars"];
  readonly numparams: number;
  readonly is_vararg: boolean;
  readonly maxstacksize: number;
  readonly linedefined: number;
  readonly lastlinedefined: number;

  constructor(compiled: Proto, chunk: Chunk, outerEnvironment: number) {
    const sourceLine = (line: number): number => chunk.lines[line] as number;
    this.chunkName = chunk.name;
    this.source = chunk.label;
    this.code = compiled.code;
    this.numparams = compiled.numparams;
    this.is_vararg = compiled.is_vararg;
    this.maxstacksize = compiled.maxstacksize + (expandModulo(this.code, compiled.maxstacksize) ? 1 : 0);
    this.lineinfo = compiled.lineinfo.map(sourceLine);
    this.linedefined = sourceLine(compiled.linedefined);
    this.lastlinedefined = sourceLine(compiled.lastlinedefined);
    this.k = compiled.k.map((constant) => linkConstant(constant, chunk));
    this.locvars = compiled.locvars;
    for (const local of this.locvars) local.varname = chunk.restore(local.varname);

    // In Lua 5.1 even a function that uses no global has an environment, which `getfenv` can ask for.
    this.upvalues = compiled.upvalues;
    this.environment = this.upvalues.findIndex(({ name }) => textOf(name) === ENVIRONMENT.text);
    for (const upvalue of this.upvalues) upvalue.name = chunk.restore(upvalue.name);
    if (this.environment < 0) {
      this.environment = this.upvalues.push({ name: ENVIRONMENT, instack: false, idx: outerEnvironment }) - 1;
    }
    this.p = compiled.p.map((inner) => new LinkedProto(inner, chunk, this.environment));
  }

  /** Fengari would reuse the last closure if its upvalues are the same. Lua 5.1 makes a new one every time. */
  get cache(): null {
    return null;
  }

  set cache(_: unknown) {}
}

/** Gives Fengari's compilation of a translation the names, strings, lines and operations of the source. */
export function link(compiled: Proto, translation: Translation, chunkName: Bytes): LinkedProto {
  const restored = new Map<FengariString, LuaString>();
  const restore = (symbol: FengariString): LuaString => {
    let word = restored.get(symbol);
    if (!word) {
      word = intern(wordOf(translation, String.fromCharCode(...symbol.getstr())));
      restored.set(symbol, word);
    }
    return word;
  };
  const label = intern(`=${chunkLabel(chunkName, LABEL_SIZE.running)}`);
  return new LinkedProto(compiled, { name: chunkName, label, lines: translation.lines, restore }, 0);
}

function linkConstant(constant: Value, chunk: Chunk): Value {
  if (constant.type === STRING) return new TValue(STRING, chunk.restore(constant.value as FengariString));
  return (constant.type === INTEGER && INTRINSIC_VALUES.get(constant.value as number)) || constant;
}

/**
 * Fengari's `%` rounds differently from 5.1's and can give -0. The translation writes `~~(a // b)` instead, whose two
 * spare instructions become the rest of `a - (a // b) * b`. Returns whether the extra register was needed.
 */
function expandModulo(code: readonly Instruction[], spare: number): boolean {
  let found = false;
  for (const [index, divide] of code.entries()) {
    if (divide.opcode !== OPCODES.OP_IDIV) continue;
    found = true;
    divide.A = spare;
    Object.assign(code[index + 1] as Instruction, { opcode: OPCODES.OP_MUL, A: spare, B: spare, C: divide.C });
    Object.assign(code[index + 2] as Instruction, { opcode: OPCODES.OP_SUB, B: divide.B, C: spare });
  }
  return found;
}
