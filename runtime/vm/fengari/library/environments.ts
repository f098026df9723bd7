/**
 * A function's environment is one of its upvalues, shared with the function that made it. Giving the function a new
 * slot changes it for that function and for those it makes later, and for no other: the rule of Lua 5.1.
 */
import { raise } from "../execution/failure.ts";
import { calleeOf, closureOf, levelAt } from "../execution/frames.ts";
import { argument, give, giveValue } from "../execution/stack.ts";
import { globalsOf, stateOf } from "../execution/state.ts";
import type { Table, Thread, Value } from "../internals.ts";
import { asNumber, isFunction, TABLE, tableValue } from "../values/value.ts";
import { badArgument, checkInteger, checkTable, type Library } from "./checks.ts";

export const CANNOT_CHANGE = "'setfenv' cannot change environment of given object";

export function environmentOf(L: Thread, callee: Value): Table {
  const closure = closureOf(callee);
  return closure ? (closure.upvals[closure.p.environment]?.value as Table) : globalsOf(L);
}

/** Returns false for a native function, which has no environment. */
export function setEnvironment(callee: Value, environment: Table): boolean {
  const closure = closureOf(callee);
  if (closure) closure.upvals[closure.p.environment] = tableValue(environment);
  return closure !== undefined;
}

/** The function that the first argument names, itself or by its level. */
function target(L: Thread, defaultLevel?: number): Value {
  if (isFunction(argument(L, 1))) return argument(L, 1);
  const depth = checkInteger(L, 1, defaultLevel);
  if (depth < 0) badArgument(L, 1, "level must be non-negative");
  const level = levelAt(L, depth) ?? badArgument(L, 1, "invalid level");
  return level === "tail" ? raise(L, `no function environment for tail call at level ${depth}`) : calleeOf(L, level);
}

export const environments: Library = {
  getfenv: (L) => give(L, TABLE, environmentOf(L, target(L, 1))),

  setfenv(L) {
    const environment = checkTable(L, 2);
    const callee = target(L);
    if (asNumber(argument(L, 1)) !== 0) {
      return setEnvironment(callee, environment) ? giveValue(L, callee) : raise(L, CANNOT_CHANGE);
    }
    stateOf(L).environments.set(L, environment);
    return 0;
  },
};
