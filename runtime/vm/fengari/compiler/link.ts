import { chunkLabel, LABEL_SIZE } from "../../../syntax/chunk-label.ts";
import type { Bytes } from "../../vm.ts";
import { INTRINSIC_VALUES } from "../execution/operators.ts";
import { decodeInstruction, type Instruction, type Proto, TValue, type Value } from "../internals.ts";
import { intern, type LuaString } from "../values/lua-string.ts";
import { booleanValue, INTEGER, nil, numberValue, stringValue } from "../values/value.ts";
import type { Compiled, Constant } from "./compiled.ts";

const MAX_SHARED_INSTRUCTIONS = 1 << 17;

/** A compiled function as Fengari runs it. It holds nothing of any VM, so all VMs of the process share it. */
export class LinkedProto implements Proto {
  readonly environment: number;
  readonly k: Value[];
  readonly p: LinkedProto[];
  readonly code: Instruction[];
  readonly lineinfo: number[];
  readonly upvalues: Proto["upvalues"];
  readonly numparams: number;
  readonly is_vararg: boolean;
  readonly maxstacksize: number;
  readonly linedefined: number;
  readonly lastlinedefined: number;
  private readonly locals: Compiled["locals"];
  private linkedLocals: Proto["locvars"] | undefined = undefined;

  constructor(
    compiled: Compiled,
    readonly chunkName: Bytes,
    /** What Fengari starts a message with: the chunk's label as Lua 5.1 shortens it. */
    readonly source: LuaString = intern(`=${chunkLabel(chunkName, LABEL_SIZE.running)}`),
  ) {
    this.environment = compiled.environment;
    this.k = compiled.constants.map(linkConstant);
    this.p = compiled.functions.map((inner) => new LinkedProto(inner, chunkName, source));
    this.code = compiled.code.map(sharedInstruction);
    this.lineinfo = compiled.lines;
    this.upvalues = compiled.upvalues.map((each) => ({ name: intern(each[0]), instack: each[1], idx: each[2] }));
    this.numparams = compiled.parameters;
    this.is_vararg = compiled.isVariadic;
    this.maxstacksize = compiled.registers;
    this.linedefined = compiled.firstLine;
    this.lastlinedefined = compiled.lastLine;
    this.locals = compiled.locals;
  }

  /** Only errors and the debug library ask. */
  get locvars(): Proto["locvars"] {
    this.linkedLocals ??= this.locals.map(([name, startpc, endpc]) => ({ varname: intern(name), startpc, endpc }));
    return this.linkedLocals;
  }

  /** Fengari would reuse the last closure if its upvalues are the same. Lua 5.1 makes a new one every time. */
  get cache(): null {
    return null;
  }

  set cache(_: unknown) {}
}

const instructions = new Map<number, Instruction>();

/** Each instruction is an object to Fengari, and most recur. */
function sharedInstruction(code: number): Instruction {
  let instruction = instructions.get(code);
  if (!instruction) {
    if (instructions.size >= MAX_SHARED_INSTRUCTIONS) instructions.clear();
    instruction = decodeInstruction(code);
    instructions.set(code, instruction);
  }
  return instruction;
}

function linkConstant(constant: Constant): Value {
  if (typeof constant === "string") return stringValue(constant);
  if (typeof constant === "number") return numberValue(constant);
  if (typeof constant === "boolean") return booleanValue(constant);
  if (constant === null) return nil;
  if ("infinite" in constant) return numberValue(constant.infinite * Infinity);
  return INTRINSIC_VALUES.get(constant.integer) ?? new TValue(INTEGER, constant.integer);
}
