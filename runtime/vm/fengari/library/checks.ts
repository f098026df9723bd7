/** Argument checks, with the messages of Lua 5.1. */
import type { Bytes } from "../../vm.ts";
import { raise } from "../execution/failure.ts";
import { calledAs } from "../execution/frames.ts";
import { argument, argumentCount } from "../execution/stack.ts";
import type { Native, Table, Thread, Value } from "../internals.ts";
import { asNumber, asText, isFunction, NIL, NUMBER, TABLE, typeName } from "../values/value.ts";

export type Library = Readonly<Record<string, Native>>;

export function badArgument(L: Thread, index: number, reason: Bytes): never {
  const { name, kind } = calledAs(L, L.ci) ?? { name: "?", kind: "" };
  const shown = kind === "method" ? index - 1 : index;
  return raise(
    L,
    shown === 0 ? `calling '${name}' on bad self (${reason})` : `bad argument #${shown} to '${name}' (${reason})`,
  );
}

export function wrongType(L: Thread, index: number, expected: string): never {
  const actual = index > argumentCount(L) ? "no value" : typeName(argument(L, index));
  return badArgument(L, index, `${expected} expected, got ${actual}`);
}

export function isAbsent(L: Thread, index: number): boolean {
  return argument(L, index).type === NIL;
}

export function checkAny(L: Thread, index: number): Value {
  return index <= argumentCount(L) ? argument(L, index) : badArgument(L, index, "value expected");
}

export function checkTable(L: Thread, index: number): Table {
  const { type, value } = argument(L, index);
  return type === TABLE ? (value as Table) : wrongType(L, index, "table");
}

export function checkFunction(L: Thread, index: number): Value {
  const value = argument(L, index);
  return isFunction(value) ? value : wrongType(L, index, "function");
}

export function checkNumber(L: Thread, index: number): number {
  const value = argument(L, index);
  return value.type === NUMBER ? (value.value as number) : (asNumber(value) ?? wrongType(L, index, "number"));
}

const LOWEST_INTEGER = -(2 ** 31);

/**
 * Drops any fraction, and keeps to 32 bits. What does not fit in 64, such as `math.huge`, becomes the lowest integer,
 * as on x86-64. Takes `fallback`, if there is one, for nil.
 */
export function checkInteger(L: Thread, index: number, fallback?: number): number {
  if (fallback !== undefined && isAbsent(L, index)) return fallback;
  const number = checkNumber(L, index);
  if ((number | 0) === number) return number | 0;
  return Math.abs(number) < 2 ** 63 ? Math.max(LOWEST_INTEGER, Math.min(number, ~LOWEST_INTEGER)) | 0 : LOWEST_INTEGER;
}

export function checkText(L: Thread, index: number, fallback?: Bytes): Bytes {
  if (fallback !== undefined && isAbsent(L, index)) return fallback;
  return asText(argument(L, index)) ?? wrongType(L, index, "string");
}

export function checkMetatable(L: Thread, index: number): Table | null {
  const { type, value } = argument(L, index);
  if (type === TABLE || (type === NIL && index <= argumentCount(L))) return value as Table | null;
  return badArgument(L, index, "nil or table expected");
}
