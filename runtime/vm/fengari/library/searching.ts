/** The string functions that take a pattern. */
import type { Bytes } from "../../vm.ts";
import type { Holder } from "../execution/census.ts";
import { raise } from "../execution/failure.ts";
import { argument, give, giveAll, giveNil, index, invoke } from "../execution/stack.ts";
import { stateOf } from "../execution/state.ts";
import { append, claimString, makeString, spendOn } from "../execution/strings.ts";
import { type Thread, TValue, Udata } from "../internals.ts";
import { asText, isFunction, isTruthy, NATIVE, numberValue, TABLE, typeName, USERDATA } from "../values/value.ts";
import { badArgument, checkInteger, checkText, type Library } from "./checks.ts";
import { Matcher } from "./matcher.ts";
import { compilePattern, type Pattern } from "./pattern.ts";

const SPECIAL = /^[^\0]*?[$%(*+\-.?[^]/;
/** What a byte of a pattern may take once compiled. */
const COMPILED_SIZE = 128;
const PLAIN_OPENING = 32;

/** A position that may count back from the end, as one from the start; 0 if it is before the start. */
export function fromStart(position: number, text: Bytes): number {
  return position < 0 ? Math.max(text.length + position + 1, 0) : position;
}

function compile(L: Thread, text: Bytes): Pattern {
  claimString(L, text.length * COMPILED_SIZE);
  return compilePattern(text);
}

function startOfSearch(L: Thread, subject: Bytes): number {
  return Math.min(Math.max(fromStart(checkInteger(L, 3, 1), subject) - 1, 0), subject.length);
}

function search(L: Thread, subject: Bytes, pattern: Bytes): Matcher | undefined {
  const isAnchored = pattern.startsWith("^");
  const matcher = new Matcher(L, subject, compile(L, isAnchored ? pattern.slice(1) : pattern));
  return matcher.search(startOfSearch(L, subject), isAnchored) ? matcher : undefined;
}

/** `indexOf` cannot be interrupted, and takes quadratic time over a long text, so it only looks for the start. */
function findPlain(L: Thread, subject: Bytes, text: Bytes, from: number): number {
  const opening = text.slice(0, PLAIN_OPENING);
  spendOn(L, subject.length);
  let start = subject.indexOf(opening, from);
  while (start >= 0 && subject.slice(start, start + text.length) !== text) {
    stateOf(L).guard.spend(L, text.length);
    start = subject.indexOf(opening, start + 1);
  }
  return start;
}

function gmatch(creator: Thread): number {
  const subject = checkText(creator, 1);
  const pattern = compile(creator, checkText(creator, 2));
  // In a Lua value, where a snapshot finds it.
  const progress = new Udata(creator, 0);
  progress.data = 0;
  progress.uservalue.setfrom(argument(creator, 1));
  const iterator: Holder = (L) => {
    const matcher = new Matcher(L, subject, pattern);
    if (!matcher.search(progress.data as number, false)) return 0;
    progress.data = Math.max(matcher.end, matcher.start + 1);
    return giveAll(L, matcher.captures(true));
  };
  iterator.holds = new TValue(USERDATA, progress);
  return give(creator, NATIVE, iterator);
}

/** A replacement string with `%0` to `%9` filled in. After any other `%` the next byte stands for itself. */
function expand(L: Thread, template: Bytes, matcher: Matcher, matched: Bytes): Bytes {
  let text = "";
  let from = 0;
  for (let percent = template.indexOf("%"); percent >= 0; percent = template.indexOf("%", from)) {
    const mark = template[percent + 1] ?? "\0";
    const capture = mark >= "1" && mark <= "9" ? asText(matcher.capture(Number(mark) - 1)) : undefined;
    text = append(L, text + template.slice(from, percent), capture ?? (mark === "0" ? matched : mark));
    from = percent + 2;
  }
  return text + template.slice(from);
}

/** Turns the third argument of `gsub` into a function from a match to the text that takes its place. */
function replacer(L: Thread): (matcher: Matcher, matched: Bytes) => Bytes {
  const replacement = argument(L, 3);
  const template = asText(replacement);
  if (template !== undefined) return (matcher, matched) => expand(L, template, matcher, matched);
  if (replacement.type !== TABLE && !isFunction(replacement)) badArgument(L, 3, "string/function/table expected");
  return (matcher, matched) => {
    const value =
      replacement.type === TABLE
        ? index(L, replacement, matcher.capture(0))
        : invoke(L, replacement, matcher.captures(true));
    if (!isTruthy(value)) return matched;
    return asText(value) ?? raise(L, `invalid replacement value (a ${typeName(value)})`);
  };
}

export const searching: Library = {
  gmatch,
  gfind: gmatch,

  find(L) {
    const subject = checkText(L, 1);
    const pattern = checkText(L, 2);
    if (isTruthy(argument(L, 4)) || !SPECIAL.test(pattern)) {
      const start = findPlain(L, subject, pattern, startOfSearch(L, subject));
      return start < 0 ? giveNil(L) : giveAll(L, [numberValue(start + 1), numberValue(start + pattern.length)]);
    }
    const matcher = search(L, subject, pattern);
    if (!matcher) return giveNil(L);
    return giveAll(L, [numberValue(matcher.start + 1), numberValue(matcher.end), ...matcher.captures(false)]);
  },

  match(L) {
    const matcher = search(L, checkText(L, 1), checkText(L, 2));
    return matcher ? giveAll(L, matcher.captures(true)) : giveNil(L);
  },

  gsub(L) {
    const subject = checkText(L, 1);
    const pattern = checkText(L, 2);
    const isAnchored = pattern.startsWith("^");
    const most = Math.min(checkInteger(L, 4, Infinity), isAnchored ? 1 : Infinity);
    const replace = replacer(L);
    const matcher = new Matcher(L, subject, compile(L, isAnchored ? pattern.slice(1) : pattern));
    let text = "";
    let copied = 0;
    let count = 0;
    for (let from = 0; count < most && matcher.search(from, isAnchored); count++) {
      const { start, end } = matcher;
      text = append(L, text, subject.slice(copied, start) + replace(matcher, subject.slice(start, end)));
      copied = end;
      from = Math.max(end, start + 1);
    }
    return giveAll(L, [makeString(append(L, text, subject.slice(copied))), numberValue(count)]);
  },
};
