import type { FunctionBody, Local } from "./ast.ts";
import type { TokenStream } from "./token-stream.ts";

const MAX_LOCALS = 200;

/** The variables in sight at the parser's position in one function. */
export class Scope {
  /** How many loops of this function enclose the position. */
  loops = 0;
  varargs: FunctionBody["varargs"];
  private readonly visible: Local[] = [];

  constructor(
    private readonly tokens: TokenStream,
    private readonly enclosing?: { readonly scope: Scope; readonly line: number },
  ) {}

  /** Makes a variable that is not yet in sight, as the next of `pending` others. */
  declare(name: string, pending = 0): Local {
    if (this.visible.length + pending >= MAX_LOCALS) {
      const owner = this.enclosing ? `function at line ${this.enclosing.line}` : "main function";
      throw this.tokens.lexer.error(`${owner} has more than ${MAX_LOCALS} local variables`);
    }
    return { name, line: this.tokens.previousLine, used: false };
  }

  reveal(locals: readonly Local[]): void {
    this.visible.push(...locals);
  }

  resolve(name: string): Local | undefined {
    const { visible } = this;
    for (let index = visible.length - 1; index >= 0; index--) {
      const local = visible[index] as Local;
      if (local.name !== name) continue;
      local.used = true;
      return local;
    }
    return this.enclosing?.scope.resolve(name);
  }

  /** Runs `parse`, then forgets the variables that it revealed. */
  within<T>(parse: () => T): T {
    const before = this.visible.length;
    const result = parse();
    this.visible.length = before;
    return result;
  }
}
