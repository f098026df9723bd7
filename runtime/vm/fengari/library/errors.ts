import { continueAborting, messageHandler, protectedCall, raise, raiseValue } from "../execution/failure.ts";
import { position } from "../execution/frames.ts";
import { argument, argumentCount, push } from "../execution/stack.ts";
import { append, makeString } from "../execution/strings.ts";
import { ldo, type Thread, type Value } from "../internals.ts";
import { asText, booleanValue, copyOf, isTruthy, nativeValue } from "../values/value.ts";
import { checkAny, checkInteger, checkText, type Library } from "./checks.ts";

/** Puts the verdict before the results, which start at the first argument's slot. */
function giveOutcome(L: Thread, succeeded: boolean): number {
  if (!succeeded) continueAborting(L);
  const first = L.ci.funcOff + 1;
  ldo.luaD_checkstack(L, 1);
  for (let slot = L.top++; slot > first; slot--) L.stack[slot] = L.stack[slot - 1] as Value;
  L.stack[first] = booleanValue(succeeded);
  return L.top - first;
}

export const errors: Library = {
  assert(L) {
    return isTruthy(checkAny(L, 1)) ? argumentCount(L) : raise(L, checkText(L, 2, "assertion failed!"));
  },

  error(L) {
    const level = checkInteger(L, 2, 1);
    const error = argument(L, 1);
    const text = level > 0 ? asText(error) : undefined;
    return raiseValue(L, text === undefined ? error : makeString(append(L, position(L, level), text)));
  },

  pcall(L) {
    checkAny(L, 1);
    return giveOutcome(L, protectedCall(L, L.ci.funcOff + 1, 0));
  },

  xpcall(L) {
    const handler = copyOf(checkAny(L, 2));
    const slot = L.ci.funcOff + 1;
    const callee = argument(L, 1);
    ldo.adjust_top(L, slot);
    push(L, nativeValue(messageHandler(handler)));
    push(L, callee);
    const succeeded = protectedCall(L, slot + 1, slot);
    if (!succeeded) continueAborting(L);
    L.stack[slot] = booleanValue(succeeded);
    return L.top - slot;
  },
};
