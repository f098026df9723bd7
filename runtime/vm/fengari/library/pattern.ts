/** Compiles a Lua pattern into the steps that `matcher.ts` follows. */
import type { Bytes } from "../../vm.ts";

/** For each byte, whether it belongs. */
export type ByteSet = Uint8Array;

export type Step =
  | { readonly kind: "one" | "?" | "*" | "+" | "-" | "frontier"; readonly set: ByteSet }
  | { readonly kind: "open" | "close" | "position" | "repeat"; readonly capture: number }
  | { readonly kind: "balance"; readonly opener: number; readonly closer: number }
  | { readonly kind: "end" }
  /** Lua 5.1 reports a fault in a pattern only if a match gets as far as it. */
  | { readonly kind: "fault"; readonly reason: string };

export interface Pattern {
  readonly steps: readonly Step[];
  readonly captures: readonly ("text" | "position" | "unfinished")[];
}

const MAX_CAPTURES = 32;
const MAX_CACHED = 500;
const MAX_CACHED_LENGTH = 200;

function setOf(belongs: (byte: number) => boolean): ByteSet {
  const set = new Uint8Array(256);
  for (let byte = 0; byte < 256; byte++) set[byte] = belongs(byte) ? 1 : 0;
  return set;
}

/** As ranges, in the C locale. */
const CLASSES: Record<string, string> = {
  a: "AZaz",
  c: "\0\x1f\x7f\x7f",
  d: "09",
  l: "az",
  p: "!/:@[`{~",
  s: "\t\r  ",
  u: "AZ",
  w: "09AZaz",
  x: "09AFaf",
  z: "\0\0",
};

const ANY = setOf(() => true);
const sharedSets = new Map<string, ByteSet>();

/** The set of a single character, or of one after a `%`. */
function simpleSet(character: string, isEscaped: boolean): ByteSet {
  const ranges = isEscaped ? CLASSES[character.toLowerCase()] : undefined;
  const key = ranges ? `%${character}` : character;
  let set = sharedSets.get(key);
  if (!set) {
    set = new Uint8Array(256);
    const bounds = ranges ?? character + character;
    for (let at = 0; at < bounds.length; at += 2) set.fill(1, bounds.charCodeAt(at), bounds.charCodeAt(at + 1) + 1);
    if (ranges && character < "a") set = set.map((belongs) => 1 - belongs);
    sharedSets.set(key, set);
  }
  return set;
}

/** The set written between brackets. */
function bracketSet(inside: string): ByteSet {
  const isNegated = inside.startsWith("^");
  const set = new Uint8Array(256);
  for (let at = isNegated ? 1 : 0; at < inside.length; at++) {
    if (inside[at] === "%") {
      const members = simpleSet(inside[++at] ?? "]", true);
      for (let byte = 0; byte < 256; byte++) if (members[byte]) set[byte] = 1;
    } else if (inside[at + 1] === "-" && at + 2 < inside.length) {
      set.fill(1, inside.charCodeAt(at), inside.charCodeAt(at + 2) + 1);
      at += 2;
    } else set[inside.charCodeAt(at)] = 1;
  }
  return isNegated ? set.map((belongs) => 1 - belongs) : set;
}

const fault = (reason: string): Step => ({ kind: "fault", reason });

class PatternReader {
  readonly captures: Pattern["captures"][number][] = [];
  private at = 0;

  constructor(private readonly text: Bytes) {}

  steps(): Step[] {
    const steps: Step[] = [];
    while (this.at < this.text.length && steps.at(-1)?.kind !== "fault") steps.push(this.step());
    return steps;
  }

  private accept(prefix: string): boolean {
    const found = this.text.startsWith(prefix, this.at);
    if (found) this.at += prefix.length;
    return found;
  }

  private step(): Step {
    const { text, captures } = this;
    if (this.accept("(")) {
      if (captures.length === MAX_CAPTURES) return fault("too many captures");
      const isPosition = this.accept(")");
      return {
        kind: isPosition ? "position" : "open",
        capture: captures.push(isPosition ? "position" : "unfinished") - 1,
      };
    }
    if (this.accept(")")) {
      const capture = captures.lastIndexOf("unfinished");
      if (capture < 0) return fault("invalid pattern capture");
      captures[capture] = "text";
      return { kind: "close", capture };
    }
    if (this.at === text.length - 1 && this.accept("$")) return { kind: "end" };
    if (this.accept("%b")) {
      if (this.at + 2 > text.length) return fault("unbalanced pattern");
      return { kind: "balance", opener: text.charCodeAt(this.at++), closer: text.charCodeAt(this.at++) };
    }
    if (this.accept("%f")) {
      const set = text[this.at] === "[" ? this.set() : "missing '[' after '%f' in pattern";
      return typeof set === "string" ? fault(set) : { kind: "frontier", set };
    }
    if (text[this.at] === "%" && /\d/.test(text.charAt(this.at + 1))) {
      const capture = Number(text[this.at + 1]) - 1;
      this.at += 2;
      return (captures[capture] ?? "unfinished") === "unfinished"
        ? fault("invalid capture index")
        : { kind: "repeat", capture };
    }
    const set = this.set();
    if (typeof set === "string") return fault(set);
    return { kind: (["?", "*", "+", "-"] as const).find((suffix) => this.accept(suffix)) ?? "one", set };
  }

  /** A string is the reason why there is none. */
  private set(): ByteSet | string {
    const { text } = this;
    if (this.accept(".")) return ANY;
    if (!this.accept("[")) {
      const isEscaped = this.accept("%");
      const character = text[this.at++];
      return character === undefined ? "malformed pattern (ends with '%')" : simpleSet(character, isEscaped);
    }
    const start = this.at;
    this.accept("^");
    do {
      if (this.at >= text.length) return "malformed pattern (missing ']')";
      this.at += text[this.at] === "%" ? 2 : 1;
    } while (text[this.at] !== "]");
    return bracketSet(text.slice(start, this.at++));
  }
}

const cache = new Map<Bytes, Pattern>();

/** The text comes without any leading `^`. As in Lua 5.1, a zero byte ends it. */
export function compilePattern(text: Bytes): Pattern {
  let pattern = cache.get(text);
  if (!pattern) {
    const reader = new PatternReader(text.split("\0", 1)[0] ?? "");
    pattern = { steps: reader.steps(), captures: reader.captures };
    if (cache.size >= MAX_CACHED) cache.clear();
    if (text.length <= MAX_CACHED_LENGTH) cache.set(text, pattern);
  }
  return pattern;
}
