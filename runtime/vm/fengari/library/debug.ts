import type { Bytes } from "../../vm.ts";
import { raise } from "../execution/failure.ts";
import { closureOf, levelAt, lineOf } from "../execution/frames.ts";
import { installHook } from "../execution/hooks.ts";
import { setMetatable } from "../execution/metamethods.ts";
import { metatableOf } from "../execution/metatables.ts";
import { argument, give, giveAll, giveBoolean, giveName, giveNil, giveValue } from "../execution/stack.ts";
import { globalsOf, stateOf } from "../execution/state.ts";
import { type FengariString, lua, type Thread, type Userdata, type Value } from "../internals.ts";
import { textOf } from "../values/lua-string.ts";
import {
  copyOf,
  isFunction,
  NIL,
  nil,
  numberValue,
  stringValue,
  TABLE,
  THREAD,
  tableValue,
  USERDATA,
} from "../values/value.ts";
import {
  badArgument,
  checkAny,
  checkFunction,
  checkInteger,
  checkMetatable,
  checkTable,
  checkText,
  isAbsent,
  type Library,
} from "./checks.ts";
import { getinfo, threadArgument, traceback } from "./debug-info.ts";
import { CANNOT_CHANGE, environmentOf, setEnvironment } from "./environments.ts";

const HOOK_LETTERS = [
  ["c", lua.LUA_MASKCALL],
  ["r", lua.LUA_MASKRET],
  ["l", lua.LUA_MASKLINE],
] as const;

interface Variable {
  readonly name: Bytes;
  readonly slot: Value;
}

/** Numbered as in Lua 5.1, where the environment is not an upvalue. */
function upvalue(L: Thread): Variable | undefined {
  const number = checkInteger(L, 2);
  const closure = closureOf(checkFunction(L, 1));
  if (!closure) return undefined;
  const index = number > closure.p.environment ? number : number - 1;
  const slot = closure.upvals[index];
  return slot && { name: textOf(closure.p.upvalues[index]?.name as FengariString), slot };
}

/** Only named variables: a temporary may hold one of our intrinsics, and a native function trusts its arguments. */
function local(L: Thread): Variable | undefined {
  const [thread, first] = threadArgument(L);
  const level = levelAt(thread, checkInteger(L, first)) ?? badArgument(L, first, "level out of range");
  const number = checkInteger(L, first + 1);
  if (level === "tail" || lineOf(level) === undefined) return undefined;
  const pc = level.l_savedpc - 1;
  const live = closureOf(level.func)?.p.locvars.filter(({ startpc, endpc }) => startpc <= pc && pc < endpc);
  const name = live?.[number - 1]?.varname;
  const slot = thread.stack[level.l_base + number - 1];
  return name && slot && { name: textOf(name), slot };
}

export const debug: Library = {
  getinfo,
  traceback,

  getupvalue(L) {
    const variable = upvalue(L);
    return variable ? giveAll(L, [stringValue(variable.name), variable.slot]) : 0;
  },

  setupvalue(L) {
    const value = checkAny(L, 3);
    const variable = upvalue(L);
    variable?.slot.setfrom(value);
    return variable ? giveName(L, variable.name) : 0;
  },

  getlocal(L) {
    const variable = local(L);
    return variable ? giveAll(L, [stringValue(variable.name), variable.slot]) : giveNil(L);
  },

  setlocal(L) {
    const variable = local(L);
    variable?.slot.setfrom(checkAny(L, threadArgument(L)[1] + 2));
    return variable ? giveName(L, variable.name) : giveNil(L);
  },

  getmetatable(L) {
    const metatable = metatableOf(L, checkAny(L, 1));
    return metatable ? give(L, TABLE, metatable) : giveNil(L);
  },

  setmetatable(L) {
    setMetatable(L, argument(L, 1), checkMetatable(L, 2));
    return giveBoolean(L, true);
  },

  getfenv(L) {
    const object = checkAny(L, 1);
    if (isFunction(object)) return give(L, TABLE, environmentOf(L, object));
    if (object.type === THREAD) return give(L, TABLE, globalsOf(object.value as Thread));
    if (object.type !== USERDATA) return giveNil(L);
    const { uservalue } = object.value as Userdata;
    return giveValue(L, uservalue.type === NIL ? tableValue(globalsOf(L)) : uservalue);
  },

  setfenv(L) {
    const environment = checkTable(L, 2);
    const object = argument(L, 1);
    if (object.type === THREAD) stateOf(L).environments.set(object.value as Thread, environment);
    else if (object.type === USERDATA) (object.value as Userdata).uservalue.setfrom(argument(L, 2));
    else if (!setEnvironment(object, environment)) raise(L, CANNOT_CHANGE);
    return giveValue(L, object);
  },

  sethook(L) {
    const [thread, first] = threadArgument(L);
    const state = stateOf(L);
    if (isAbsent(L, first)) state.scriptHooks.delete(thread);
    else {
      const letters = checkText(L, first + 1);
      const callee = copyOf(checkFunction(L, first));
      const count = Math.max(checkInteger(L, first + 2, 0), 0);
      const mask = HOOK_LETTERS.reduce((sum, [letter, bit]) => (letters.includes(letter) ? sum | bit : sum), 0);
      state.scriptHooks.set(thread, { callee, mask, count, untilCount: count || Infinity, isRunning: false });
    }
    // Setting a hook restarts the countdown, which a loop could otherwise use to put off the check for ever.
    state.guard.check(L);
    installHook(state, thread);
    return 0;
  },

  gethook(L) {
    const { callee = nil, mask = 0, count = 0 } = stateOf(L).scriptHooks.get(threadArgument(L)[0]) ?? {};
    const letters = HOOK_LETTERS.map(([letter, bit]) => (mask & bit ? letter : "")).join("");
    return giveAll(L, [callee, stringValue(letters), numberValue(count)]);
  },
};
