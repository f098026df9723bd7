/** The functions behind `compiler/intrinsics.ts`. */
import { cMath } from "../../lua51/c-math.ts";
import { INTRINSIC } from "../compiler/intrinsics.ts";
import { type Instruction, ldebug, lua, type Table, type Thread, TValue, Udata, type Value } from "../internals.ts";
import type { LuaString } from "../values/lua-string.ts";
import { lengthOf, newTable, setField, setItem, withNotes } from "../values/table.ts";
import { asNumber, asText, NIL, nativeValue, nil, numberValue, STRING, TABLE, USERDATA } from "../values/value.ts";
import { inCaller } from "./failure.ts";
import { callEither, operandAt, redirect } from "./metamethods.ts";
import { argument, argumentCount, give, giveNumber, giveValue } from "./stack.ts";
import { claimString, giveString, makeString, SMALL_STRING } from "./strings.ts";

/** Fengari's `..` writes some numbers differently, and its strings would lack our hash. */
function concatenate(L: Thread): number {
  let text = "";
  for (let index = L.ci.funcOff + 1; index < L.top; index++) {
    const piece = asText(L.stack[index] as Value);
    if (piece === undefined) return concatenateObjects(L);
    text = join(L, text, piece);
  }
  return giveString(L, text);
}

function join(L: Thread, left: string, right: string): string {
  if (left.length + right.length > SMALL_STRING) inCaller(L, () => claimString(L, left.length + right.length));
  return left + right;
}

/** From the right, in pairs. Each result takes its left operand's register. */
function concatenateObjects(L: Thread): number {
  for (let index = argumentCount(L) - 1; index >= 1; index--) {
    const left = argument(L, index);
    const right = argument(L, index + 1);
    const [leftText, rightText] = [asText(left), asText(right)];
    if (leftText !== undefined && rightText !== undefined) left.setfrom(makeString(join(L, leftText, rightText)));
    else {
      const refuse = (): never => ldebug.luaG_typeerror(L, leftText === undefined ? left : right, "concatenate");
      left.setfrom(inCaller(L, () => callEither(L, "__concat", left, right) ?? refuse()));
    }
  }
  return giveValue(L, argument(L, 1));
}

const cPow = cMath("pow");

/** The library's constants are powers of two, which are exact anyway and not worth loading the C library for. */
function pow(base: number, exponent: number): number {
  const isExact = base === 2 && Number.isInteger(exponent) && exponent >= 0 && exponent <= 53;
  return isExact ? Number(1n << BigInt(exponent)) : cPow(base, exponent);
}

function power(L: Thread): number {
  const [left, right] = [argument(L, 1), argument(L, 2)];
  const [base, exponent] = [asNumber(left), asNumber(right)];
  if (base !== undefined && exponent !== undefined) return giveNumber(L, pow(base, exponent));
  const refuse = (): never => ldebug.luaG_typeerror(L, base === undefined ? left : right, "perform arithmetic on");
  return giveValue(
    L,
    inCaller(L, () => callEither(L, "__pow", left, right) ?? refuse()),
  );
}

/** Fengari's `#` gives an integer, honours `__len` on tables and knows nothing of a constructor's holes. */
function length(L: Thread): number {
  const operand = argument(L, 2);
  if (operand.type === TABLE) return giveNumber(L, lengthOf(operand.value as Table));
  if (operand.type === STRING) return giveNumber(L, (operand.value as LuaString).tsslen());
  const result = inCaller(L, () => {
    const { C } = L.ci.l_code[L.ci.l_savedpc - 1] as Instruction;
    return callEither(L, "__len", operand, nil) ?? ldebug.luaG_typeerror(L, operandAt(L, C, operand), "get length of");
  });
  return giveValue(L, result);
}

/** The left operand of `length << operand`. Fengari calls a metamethod in about half the time of a function. */
function lengthOperator(): Value {
  const L = lua.lua_newstate();
  const operator = new Udata(L, 0);
  operator.metatable = newTable(L);
  setField(L, operator.metatable, "__shl", nativeValue(length));
  return new TValue(USERDATA, operator);
}

/** Lua 5.1 stores a constructor's size with four significant bits, rounded up. */
function constructorSlots(count: number): number {
  const unit = 2 ** Math.max(0, 28 - Math.clz32(count));
  return Math.ceil(count / unit) * unit;
}

/** Stores the arguments from `first` on after the `given` positional fields that the table already has. */
function fill(L: Thread, table: Table, given: number, first: number): void {
  let count = 0;
  let hasHoles = false;
  while (count < given) if (!table.strong.has(++count)) hasHoles = true;
  for (let slot = L.ci.funcOff + first; slot < L.top; slot++) {
    const value = L.stack[slot] as Value;
    if (value.type === NIL) hasHoles = true;
    setItem(table, ++count, value);
  }
  if (hasHoles) withNotes(table).slots = Math.max(count, constructorSlots(given));
}

function finishTable(L: Thread): number {
  const table = argument(L, 1).value as Table;
  fill(L, table, argument(L, 2).value as number, 3);
  return give(L, TABLE, table);
}

function packArguments(L: Thread): number {
  const table = newTable(L);
  fill(L, table, 0, 1);
  setField(L, table, "n", numberValue(argumentCount(L)));
  return give(L, TABLE, table);
}

export const INTRINSIC_VALUES: ReadonlyMap<number, Value> = new Map([
  [INTRINSIC.concatenate, nativeValue(concatenate)],
  [INTRINSIC.length, lengthOperator()],
  [INTRINSIC.finishTable, nativeValue(finishTable)],
  [INTRINSIC.packArguments, nativeValue(packArguments)],
  [INTRINSIC.power, nativeValue(power)],
]);

const NATIVES = new Set<unknown>([concatenate, length, finishTable, packArguments, power, redirect]);

/** Whether a call is part of an operator, and so should not be reported to a script's hook. */
export function isIntrinsic(callee: Value): boolean {
  return NATIVES.has(callee.value);
}
