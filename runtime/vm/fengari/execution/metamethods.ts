/**
 * Lua 5.1 calls `__eq`, `__lt` or `__le` only if both operands have the same one; Fengari takes either operand's.
 * So a state looks these events up under a name that no script can spell, and every metatable has a hidden entry of
 * that name, which applies 5.1's rules. `%` comes the same way, because it is compiled to a floor division.
 */

import type { Userdata, Value } from "../internals.ts";
import { EVENTS, type Instruction, ldebug, OPCODES, type Table, type Thread, TValue } from "../internals.ts";
import { intern, LuaString, textOf } from "../values/lua-string.ts";
import { getField } from "../values/table.ts";
import {
  asText,
  basicType,
  isTruthy,
  NATIVE,
  NIL,
  NUMBER,
  nil,
  rawEqual,
  STRING,
  TABLE,
  USERDATA,
} from "../values/value.ts";
import { inCaller } from "./failure.ts";
import { metafield } from "./metatables.ts";
import { argument, giveBoolean, giveNil, invoke } from "./stack.ts";

const REDIRECTED = ["__eq", "__lt", "__le", "__mod"];

/** The hash of every real string starts with a bar. */
class HiddenName extends LuaString {
  override get hash(): string {
    return "hidden";
  }

  override set hash(_: unknown) {}
}

const HIDDEN = new HiddenName("");

/** Passes for nil while there is nothing to redirect, so Fengari keeps its fast path for `==` and its own errors. */
class Redirection extends TValue {
  constructor(private readonly metatable: Table) {
    super(NATIVE, redirect);
  }

  override ttisnil(): boolean {
    return REDIRECTED.every((event) => getField(this.metatable, event).type === NIL);
  }
}

export function redirectMetamethods(L: Thread): void {
  const names = L.l_G.tmname;
  for (const [event, name] of names.entries()) if (name) names[event] = intern(textOf(name));
  for (const event of [EVENTS.TM_EQ, EVENTS.TM_LT, EVENTS.TM_LE, EVENTS.TM_IDIV]) names[event] = HIDDEN;
}

export function setMetatable(L: Thread, value: Value, metatable: Table | null): void {
  if (metatable && !metatable.strong.has(HIDDEN.hash)) {
    // The entry is not in the table's list, so no traversal meets it.
    metatable.strong.set(HIDDEN.hash, { key: nil, value: new Redirection(metatable), p: undefined, n: undefined });
    metatable.flags = 0;
  }
  if (value.type === TABLE || value.type === USERDATA) (value.value as Table | Userdata).metatable = metatable;
  else L.l_G.mt[basicType(value)] = metatable;
}

export function redirect(L: Thread): number {
  const left = argument(L, 1);
  const right = argument(L, 2);
  const caller = L.ci.previous;
  const instruction = caller.l_code[caller.l_savedpc - 1] as Instruction;
  if (instruction.opcode !== OPCODES.OP_IDIV) {
    return giveBoolean(
      L,
      inCaller(L, () => compare(L, instruction.opcode, left, right)),
    );
  }
  const result = inCaller(L, () => modulo(L, instruction, left, right));
  // The two instructions that would finish a numeric `%` are skipped.
  const last = caller.l_code[caller.l_savedpc + 1] as Instruction;
  L.stack[caller.l_base + last.A]?.setfrom(result);
  caller.l_savedpc += 2;
  return giveNil(L);
}

function modulo(L: Thread, { B, C }: Instruction, left: Value, right: Value): Value {
  const result = callEither(L, "__mod", left, right);
  return result ?? ldebug.luaG_opinterror(L, operandAt(L, B, left), operandAt(L, C, right), "perform arithmetic on");
}

/** The register that an instruction read `copy` from, by which Fengari finds a name for it; or `copy` if a constant. */
export function operandAt(L: Thread, field: number, copy: Value): Value {
  return field < 256 ? (L.stack[L.ci.l_base + field] as Value) : copy;
}

/** Calls the left operand's metamethod, or else the right one's. */
export function callEither(L: Thread, event: string, left: Value, right: Value): Value | undefined {
  let method = metafield(L, left, event);
  if (method.type === NIL) method = metafield(L, right, event);
  return method.type === NIL ? undefined : invoke(L, method, [left, right]);
}

function callShared(L: Thread, event: string, left: Value, right: Value): boolean | undefined {
  const method = metafield(L, left, event);
  if (method.type === NIL || basicType(left) !== basicType(right)) return undefined;
  return rawEqual(method, metafield(L, right, event)) ? isTruthy(invoke(L, method, [left, right])) : undefined;
}

function compare(L: Thread, opcode: number, left: Value, right: Value): boolean {
  if (opcode === OPCODES.OP_EQ) return callShared(L, "__eq", left, right) ?? false;
  if (opcode === OPCODES.OP_LT) return lessThan(L, left, right);
  const atMost = callShared(L, "__le", left, right);
  return atMost ?? !(callShared(L, "__lt", right, left) ?? ldebug.luaG_ordererror(L, left, right));
}

export function lessThan(L: Thread, left: Value, right: Value): boolean {
  if (left.type === NUMBER && right.type === NUMBER) return (left.value as number) < (right.value as number);
  if (left.type === STRING && right.type === STRING) return (asText(left) as string) < (asText(right) as string);
  return callShared(L, "__lt", left, right) ?? ldebug.luaG_ordererror(L, left, right);
}
