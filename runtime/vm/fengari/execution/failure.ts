/** Raising errors, catching them, and putting Fengari's own messages into the words of Lua 5.1. */
import { stackLimitError } from "../../limits.ts";
import type { Bytes } from "../../vm.ts";
import {
  type FengariString,
  ldebug,
  ldo,
  lua,
  type Native,
  STATUS,
  type Thread,
  TValue,
  type Value,
} from "../internals.ts";
import { LuaString, textOf } from "../values/lua-string.ts";
import { nil, STRING } from "../values/value.ts";
import { position, stackFrames } from "./frames.ts";
import { argument, giveValue, invoke, push } from "./stack.ts";
import { stateOf } from "./state.ts";

const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/ \((?:constant|for iterator) '.*'\)$/s, ""],
  [/(attempt to [a-z ]+) (a \w+ value) \((\w+ '.*')\)$/s, "$1 $3 ($2)"],
  [/JS stack overflow$/, "C stack overflow"],
  [/'__index' chain too long; possible loop$/, "loop in gettable"],
  [/'__newindex' chain too long; possible loop$/, "loop in settable"],
];

/** An error value as a script should see it. Only Fengari's own messages are not yet a `LuaString`. */
export function reworded(error: Value): Value {
  if (error.type !== STRING || error.value instanceof LuaString) return error;
  let text = textOf(error.value as FengariString);
  for (const [pattern, wording] of REWORDINGS) text = text.replace(pattern, wording);
  return new TValue(STRING, new LuaString(text));
}

export function raiseValue(L: Thread, error: Value): never {
  push(L, error);
  return ldebug.luaG_errormsg(L);
}

export function raiseMessage(L: Thread, message: Bytes): never {
  return raiseValue(L, new TValue(STRING, new LuaString(message)));
}

/** Blames the line that called the running native function. */
export function raise(L: Thread, reason: Bytes): never {
  return raiseMessage(L, position(L, 1) + reason);
}

/** Unwinds all Lua calls, past any `pcall` or message handler, so that the host's outermost call throws `cause`. */
export function abort(L: Thread, cause: unknown): never {
  stateOf(L).aborted ??= { cause };
  push(L, nil);
  return ldo.luaD_throw(L, STATUS.failed);
}

/** Whatever catches errors for a script calls this first. */
export function continueAborting(L: Thread): void {
  const { aborted } = stateOf(L);
  if (aborted) abort(L, aborted.cause);
}

/** The message handler that Fengari calls in place of a script's, which must not notice it on the stack. */
export function messageHandler(handler: Value): Native {
  return (L) => {
    const error = reworded(argument(L, 1));
    return giveValue(L, stateOf(L).aborted ? error : inCaller(L, () => invoke(L, handler, [error])));
  };
}

/** Runs `action` as if the running native function had not been called, for levels and tracebacks. */
export function inCaller<T>(L: Thread, action: () => T): T {
  const own = L.ci;
  L.ci = own.previous;
  const result = action();
  L.ci = own;
  return result;
}

function callForAll(L: Thread, callee: number): void {
  ldo.luaD_callnoyield(L, callee, -1);
}

/**
 * Calls the value in slot `callee` with all above it, and replaces them by its results or its error.
 * `handler` is the slot of a message handler, or 0. Returns whether the call succeeded.
 */
export function protectedCall(L: Thread, callee: number, handler: number): boolean {
  const status = ldo.luaD_pcall(L, callForAll, callee, callee, handler);
  if (status === STATUS.ok) return true;
  if (status < 0) stateOf(L).aborted ??= { cause: new Error("Fengari failed while running Lua code.") };
  L.stack[callee] = reworded(L.stack[callee] as Value);
  return false;
}

/** Fengari catches JavaScript exceptions like Lua errors. They are faults of ours, which no script should swallow. */
export function noteNativeErrors(main: Thread): void {
  lua.lua_atnativeerror(main, (L) => {
    const cause = argument(L, 1).value;
    stateOf(L).aborted ??= { cause: cause instanceof RangeError ? stackLimitError(stackFrames(L)) : cause };
    return giveValue(L, nil);
  });
}
