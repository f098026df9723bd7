import { stackLimitError } from "../../limits.ts";
import type { Bytes } from "../../vm.ts";
import { abort, raise } from "../execution/failure.ts";
import { stackFrames } from "../execution/frames.ts";
import { stateOf } from "../execution/state.ts";
import { makeString } from "../execution/strings.ts";
import type { Thread, Value } from "../internals.ts";
import { numberValue } from "../values/value.ts";
import type { ByteSet, Pattern } from "./pattern.ts";

const NO_MATCH = -1;
const MAX_DEPTH = 2000;
const WORK_PER_CHARGE = 10_000;

/** Matches one pattern against one subject by backtracking, within the time limit. Positions count from 0. */
export class Matcher {
  /** The bounds of the last match. */
  start = 0;
  end = 0;
  /** The start and end of each capture. A capture's steps always run after those before it, so nothing is undone. */
  private readonly bounds: number[] = [];
  private work = 0;

  constructor(
    private readonly L: Thread,
    private readonly subject: Bytes,
    private readonly pattern: Pattern,
  ) {}

  /** Looks for the first match at or, unless anchored, after `from`. */
  search(from: number, isAnchored: boolean): boolean {
    const last = isAnchored ? from : this.subject.length;
    for (let start = from; start <= last; start++) {
      this.end = this.match(0, start, 0);
      this.start = start;
      if (this.end !== NO_MATCH) return true;
    }
    return false;
  }

  /** Counted from 0. With no captures in the pattern, the first is the whole match. */
  capture(index: number): Value {
    const kind = this.pattern.captures[index];
    if (kind === "text") return makeString(this.captured(index));
    if (kind === "position") return numberValue((this.bounds[2 * index] as number) + 1);
    if (kind) return raise(this.L, "unfinished capture");
    return index === 0 ? makeString(this.subject.slice(this.start, this.end)) : raise(this.L, "invalid capture index");
  }

  captures(orWhole: boolean): Value[] {
    const { captures } = this.pattern;
    return captures.length === 0 && orWhole ? [this.capture(0)] : captures.map((_, index) => this.capture(index));
  }

  private captured(index: number): Bytes {
    return this.subject.slice(this.bounds[2 * index], this.bounds[2 * index + 1]);
  }

  private spend(work: number): void {
    this.work += work;
    if (this.work < WORK_PER_CHARGE) return;
    stateOf(this.L).guard.spend(this.L, this.work * 10);
    this.work = 0;
  }

  private has(set: ByteSet, position: number): boolean {
    return position < this.subject.length && set[this.subject.charCodeAt(position)] === 1;
  }

  /** Follows the steps from `first` on, and returns where the match ends. */
  private match(first: number, from: number, depth: number): number {
    const { subject, bounds } = this;
    const { steps } = this.pattern;
    if (depth > MAX_DEPTH) abort(this.L, stackLimitError(stackFrames(this.L)));
    this.spend(steps.length - first + 1);
    let at = from;
    for (let index = first; at !== NO_MATCH; index++) {
      const step = steps[index];
      if (!step) return at;
      switch (step.kind) {
        case "one":
          at = this.has(step.set, at) ? at + 1 : NO_MATCH;
          break;
        case "?":
        case "*":
        case "+": {
          const fewest = step.kind === "+" ? at + 1 : at;
          const most = step.kind === "?" ? at + 1 : Infinity;
          while (at < most && this.has(step.set, at)) at++;
          this.spend(at - fewest + 1);
          for (; at > fewest; at--) {
            const end = this.match(index + 1, at, depth + 1);
            if (end !== NO_MATCH) return end;
          }
          if (at < fewest) return NO_MATCH;
          break;
        }
        case "-":
          for (; this.has(step.set, at); at++) {
            const end = this.match(index + 1, at, depth + 1);
            if (end !== NO_MATCH) return end;
          }
          break;
        case "open":
        case "position":
          bounds[2 * step.capture] = at;
          break;
        case "close":
          bounds[2 * step.capture + 1] = at;
          break;
        case "repeat":
          at = this.repeated(step.capture, at);
          break;
        case "balance":
          at = this.balanced(step.opener, step.closer, at);
          break;
        case "frontier":
          // Both ends of the subject count as a zero byte.
          if (step.set[subject.charCodeAt(at - 1) || 0] || !step.set[subject.charCodeAt(at) || 0]) return NO_MATCH;
          break;
        case "end":
          return at === subject.length ? at : NO_MATCH;
        case "fault":
          return raise(this.L, step.reason);
      }
    }
    return NO_MATCH;
  }

  private repeated(capture: number, at: number): number {
    if (this.pattern.captures[capture] !== "text") return NO_MATCH;
    const text = this.captured(capture);
    this.spend(text.length);
    return this.subject.startsWith(text, at) ? at + text.length : NO_MATCH;
  }

  private balanced(opener: number, closer: number, from: number): number {
    const { subject } = this;
    if (subject.charCodeAt(from) !== opener) return NO_MATCH;
    let open = 1;
    let at = from + 1;
    for (; open > 0 && at < subject.length; at++) {
      const byte = subject.charCodeAt(at);
      if (byte === closer) open--;
      else if (byte === opener) open++;
    }
    this.spend(at - from);
    return open === 0 ? at : NO_MATCH;
  }
}
