import type { LuaSyntaxError } from "../vm/errors.ts";
import type { Bytes } from "../vm/vm.ts";
import { readNumeral } from "./numeral.ts";
import { syntaxError } from "./syntax-error.ts";

export interface Token {
  /** A keyword or symbol as written, or one of "<name>", "<number>", "<string>" and "<eof>". */
  readonly kind: string;
  /** The spelling; for a string, its value. */
  readonly text: Bytes;
  /** The quote or long bracket that opened a string. */
  readonly opener: string;
}

const KEYWORDS = new Set(
  "and break do else elseif end false for function if in local nil not or repeat return then true until while".split(
    " ",
  ),
);
const ESCAPES: Record<string, string> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

const NAME = /\w+/y;
const NUMERAL = /[\d.]+(?:[eE][+-]?)?\w*/y;
const LONG_SYMBOL = /\.\.\.?|[=~<>]=/y;
const LONG_OPENER = /\[=*\[?/y;
const REST_OF_LINE = /[^\r\n]*/y;
const PLAIN_TEXT = /[^"'\\\r\n]*/y;
const DECIMAL_ESCAPE = /\d{1,3}/y;
const LINE_BREAKS = /\r\n?|\n\r?/g;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean => (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;
const isLineBreak = (code: number): boolean => code === 10 || code === 13;
const token = (kind: string, text = kind, opener = ""): Token => ({ kind, text, opener });

/** Splits Lua 5.1 source into tokens, one at a time, so that the first fault in the text is the one reported. */
export class Lexer {
  /** The line on which the last token read ends. */
  line = 1;
  /** The offset just past that token. */
  position = 0;

  constructor(
    private readonly source: Bytes,
    private readonly chunkName: Bytes,
  ) {}

  error(reason: string, near?: Bytes): LuaSyntaxError {
    const place = near === undefined ? "" : ` near '${near.split("\0", 1)[0]}'`;
    return syntaxError(this.chunkName, this.line, reason + place);
  }

  next(): Token {
    this.skipBlanks();
    const { source, position } = this;
    if (position >= source.length) return token("<eof>");

    const code = source.charCodeAt(position);
    if (isLetter(code)) {
      const word = this.take(NAME);
      return token(KEYWORDS.has(word) ? word : "<name>", word);
    }
    const first = source.charAt(position);
    if (isDigit(code) || (first === "." && isDigit(source.charCodeAt(position + 1)))) return this.numeral();
    if (first === '"' || first === "'") return this.quotedString(first);
    if (first === "[") return this.bracket();
    const second = source.charAt(position + 1);
    const symbol = second === "=" || second === "." ? this.take(LONG_SYMBOL) : "";
    return token(symbol || source.charAt(this.position++));
  }

  /** Consumes what the pattern matches here, which may be nothing. */
  private take(pattern: RegExp): Bytes {
    const start = this.position;
    pattern.lastIndex = start;
    if (pattern.test(this.source)) this.position = pattern.lastIndex;
    return this.source.slice(start, this.position);
  }

  private skipBlanks(): void {
    for (;;) {
      const code = this.source.charCodeAt(this.position);
      if (isLineBreak(code)) this.skipLineBreak();
      else if (code === 32 || (code >= 9 && code <= 12)) this.position++;
      else if (code === 45 && this.source.charCodeAt(this.position + 1) === 45) this.skipComment();
      else return;
    }
  }

  private skipLineBreak(): void {
    const first = this.source.charCodeAt(this.position++);
    const second = this.source.charCodeAt(this.position);
    if (isLineBreak(second) && second !== first) this.position++;
    this.line++;
  }

  private skipComment(): void {
    this.position += 2;
    const opener = this.take(LONG_OPENER);
    if (opener.length > 1 && opener.endsWith("[")) this.longText(opener, "comment");
    else this.take(REST_OF_LINE);
  }

  private numeral(): Token {
    const text = this.take(NUMERAL);
    if (readNumeral(text) === undefined) throw this.error("malformed number", text);
    return token("<number>", text);
  }

  private bracket(): Token {
    const opener = this.take(LONG_OPENER);
    if (opener === "[") return token("[");
    if (!opener.endsWith("[")) throw this.error("invalid long string delimiter", opener);
    return token("<string>", this.longText(opener, "string"), opener);
  }

  private longText(opener: string, what: string): Bytes {
    const end = this.source.indexOf(opener.replaceAll("[", "]"), this.position);
    const raw = this.source.slice(this.position, end < 0 ? undefined : end);
    const nested = opener === "[[" ? raw.indexOf("[[") : -1;
    const text = (nested < 0 ? raw : raw.slice(0, nested)).replace(LINE_BREAKS, () => {
      this.line++;
      return "\n";
    });
    if (nested >= 0) throw this.error("nesting of [[...]] is deprecated", "[");
    if (end < 0) throw this.error(`unfinished long ${what}`, "<eof>");
    this.position = end + opener.length;
    return text.startsWith("\n") ? text.slice(1) : text;
  }

  private quotedString(quote: string): Token {
    let text = "";
    this.position++;
    for (;;) {
      text += this.take(PLAIN_TEXT);
      const character = this.source.charAt(this.position++);
      if (character === quote) return token("<string>", text, quote);
      if (character === "") throw this.error("unfinished string", "<eof>");
      if (isLineBreak(character.charCodeAt(0))) throw this.error("unfinished string", quote + text);
      text += character === "\\" ? this.escape(quote + text) : character;
    }
  }

  private escape(soFar: Bytes): Bytes {
    if (isLineBreak(this.source.charCodeAt(this.position))) {
      this.skipLineBreak();
      return "\n";
    }
    const digits = this.take(DECIMAL_ESCAPE);
    if (Number(digits) > 255) throw this.error("escape sequence too large", soFar);
    if (digits) return String.fromCharCode(Number(digits));
    const character = this.source.charAt(this.position++);
    return ESCAPES[character] ?? character;
  }
}
