import type { LuaSyntaxError } from "../vm/errors.ts";
import type { Lexer, Token } from "./lexer.ts";

const MAX_NESTING = 198;

/** A token as Lua quotes it in a message. */
function spell({ kind, text, opener }: Token): string {
  if (kind === "<string>") return opener + text + opener.replaceAll("[", "]");
  const code = text.charCodeAt(0);
  return code < 32 || code === 127 ? `char(${code})` : text;
}

/** The parser's view of the tokens, with Lua 5.1's wording for what it expected. */
export class TokenStream {
  current: Token;
  /** The line on which the token before `current` ends. */
  previousLine = 1;
  /** The offset just past that token. */
  previousEnd = 0;
  private peeked: Token | undefined;
  private nesting = 0;

  constructor(readonly lexer: Lexer) {
    this.current = lexer.next();
  }

  get line(): number {
    return this.lexer.line;
  }

  error(reason: string): LuaSyntaxError {
    return this.lexer.error(reason, this.at("\0") ? undefined : spell(this.current));
  }

  at(kind: string): boolean {
    return this.current.kind === kind;
  }

  peek(): Token {
    this.peeked ??= this.lexer.next();
    return this.peeked;
  }

  advance(): Token {
    const taken = this.current;
    this.previousLine = this.lexer.line;
    this.previousEnd = this.lexer.position;
    this.current = this.peeked ?? this.lexer.next();
    this.peeked = undefined;
    return taken;
  }

  accept(kind: string): boolean {
    if (!this.at(kind)) return false;
    this.advance();
    return true;
  }

  expect(kind: string): Token {
    if (!this.at(kind)) throw this.error(`'${kind}' expected`);
    return this.advance();
  }

  expectName(): string {
    return this.expect("<name>").text;
  }

  /** Takes the token that closes a construct, and returns its line. */
  close(closer: string, opener: string, openedAt: number): number {
    if (!this.at(closer) && openedAt !== this.line) {
      throw this.error(`'${closer}' expected (to close '${opener}' at line ${openedAt})`);
    }
    this.expect(closer);
    return this.previousLine;
  }

  descend(): void {
    if (++this.nesting > MAX_NESTING) throw this.lexer.error("chunk has too many syntax levels");
  }

  ascend(): void {
    this.nesting--;
  }
}
