import type { Bytes } from "../../vm.ts";

/** Lua 5.3 text, with what is needed to give the compiled code its real names and lines. */
export interface Translation {
  readonly text: string;
  /** The source line of each line of the text, counted from 1. */
  readonly lines: readonly number[];
  /** What each symbol stands for. The symbol of `words[36]` is `_10`. */
  readonly words: readonly Bytes[];
}

const SYMBOL = /^_([0-9a-z]+)$/;

export function wordOf({ words }: Translation, symbol: string): Bytes {
  const digits = SYMBOL.exec(symbol)?.[1];
  return digits === undefined ? symbol : (words[Number.parseInt(digits, 36)] as Bytes);
}

export class Output {
  private text = "";
  private line = 1;
  private readonly lines = [0, 1];
  private readonly symbols = new Map<Bytes, string>();

  /** Says which source line the text that follows stands for. */
  at(line: number): this {
    if (line !== this.line) {
      this.line = line;
      this.lines.push(line);
      this.text += "\n";
    }
    return this;
  }

  write(text: string): this {
    this.text += text;
    return this;
  }

  /**
   * A short stand-in for a name or string. Fengari's compiler then never meets `goto`, `_ENV`, an escape or a long
   * string, and runs faster for it.
   */
  symbol(word: Bytes): string {
    let symbol = this.symbols.get(word);
    if (!symbol) {
      symbol = `_${this.symbols.size.toString(36)}`;
      this.symbols.set(word, symbol);
    }
    return symbol;
  }

  finish(): Translation {
    return { text: this.text, lines: this.lines, words: [...this.symbols.keys()] };
  }
}
