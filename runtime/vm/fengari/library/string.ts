import { raise } from "../execution/failure.ts";
import { argumentCount, giveNumber, push, reserve } from "../execution/stack.ts";
import { claimString, giveString } from "../execution/strings.ts";
import type { Native } from "../internals.ts";
import { numberValue } from "../values/value.ts";
import { badArgument, checkFunction, checkInteger, checkText, type Library } from "./checks.ts";
import { format } from "./format.ts";
import { MAX_RESULTS } from "./iteration.ts";
import { fromStart, searching } from "./searching.ts";

const NON_ASCII = /[\x80-\xff]/;

function transform(change: (text: string) => string): Native {
  return (L) => {
    const text = checkText(L, 1);
    claimString(L, text.length);
    return giveString(L, change(text));
  };
}

/** As in the C locale, only ASCII letters have a case. */
function changeCase(change: (text: string) => string): Native {
  return transform((text) => (NON_ASCII.test(text) ? text.replace(/[a-z]+/gi, change) : change(text)));
}

export const string: Library = {
  ...searching,
  format,
  len: (L) => giveNumber(L, checkText(L, 1).length),
  lower: changeCase((text) => text.toLowerCase()),
  upper: changeCase((text) => text.toUpperCase()),
  reverse: transform((text) => Buffer.from(text, "latin1").reverse().toString("latin1")),

  sub(L) {
    const text = checkText(L, 1);
    const first = Math.max(fromStart(checkInteger(L, 2), text), 1);
    return giveString(L, text.slice(first - 1, fromStart(checkInteger(L, 3, -1), text)));
  },

  rep(L) {
    const text = checkText(L, 1);
    const count = checkInteger(L, 2);
    if (count <= 0 || text === "") return giveString(L, "");
    claimString(L, text.length * count);
    return giveString(L, text.repeat(count));
  },

  byte(L) {
    const text = checkText(L, 1);
    const start = fromStart(checkInteger(L, 2, 1), text);
    const last = Math.min(fromStart(checkInteger(L, 3, start), text), text.length);
    const first = Math.max(start, 1);
    if (first === last) return giveNumber(L, text.charCodeAt(first - 1));
    const count = Math.max(last - first + 1, 0);
    if (count + argumentCount(L) > MAX_RESULTS) raise(L, "stack overflow (string slice too long)");
    reserve(L, count);
    for (let index = first; index <= last; index++) push(L, numberValue(text.charCodeAt(index - 1)));
    return count;
  },

  char(L) {
    let text = "";
    for (let index = 1; index <= argumentCount(L); index++) {
      const code = checkInteger(L, index);
      if (code < 0 || code > 255) badArgument(L, index, "invalid value");
      text += String.fromCharCode(code);
    }
    return giveString(L, text);
  },

  /** Nothing could load the bytecode. */
  dump(L) {
    checkFunction(L, 1);
    return raise(L, "unable to dump given function");
  },
};
