import type {
  BinaryOperator,
  Block,
  Call,
  Constructor,
  Expression,
  Field,
  FunctionBody,
  Index,
  Local,
  Name,
} from "./ast.ts";
import { readNumeral } from "./numeral.ts";
import { Scope } from "./scope.ts";
import type { TokenStream } from "./token-stream.ts";

/** From the loosest binding to the tightest. Unary operators come just before `^`. */
const OPERATOR_LEVELS = ["or", "and", "< > <= >= ~= ==", "..", "+ -", "* / %", "", "^"];
const UNARY_LEVEL = OPERATOR_LEVELS.indexOf("");
const LEVEL_OF = new Map(
  OPERATOR_LEVELS.flatMap((operators, level) => operators.split(" ").map((operator) => [operator, level] as const)),
);

export abstract class ExpressionParser {
  protected scope: Scope;

  constructor(protected readonly tokens: TokenStream) {
    this.scope = new Scope(tokens);
    this.scope.varargs = { arg: this.scope.declare("arg"), expanded: false };
  }

  protected abstract statements(): Block;

  protected expressions(): Expression[] {
    const list = [this.expression()];
    while (this.tokens.accept(",")) list.push(this.expression());
    return list;
  }

  /** An expression whose binary operators are all at `lowest` or tighter. */
  protected expression(lowest = 0): Expression {
    const { tokens } = this;
    tokens.descend();
    let left = this.operand();
    for (;;) {
      const level = LEVEL_OF.get(tokens.current.kind);
      if (level === undefined || level < lowest) break;
      const operator = tokens.advance().kind as BinaryOperator;
      const right = this.expression(operator === ".." || operator === "^" ? level : level + 1);
      left = { kind: "binary", line: left.line, endLine: right.endLine, operator, left, right };
    }
    tokens.ascend();
    return left;
  }

  private operand(): Expression {
    const { tokens } = this;
    const { line } = tokens;
    const { kind } = tokens.current;
    switch (kind) {
      case "not":
      case "-":
      case "#": {
        tokens.advance();
        const operand = this.expression(UNARY_LEVEL);
        return { kind: "unary", line, endLine: operand.endLine, operator: kind, operand };
      }
      case "<number>":
        return { kind: "number", line, endLine: line, value: readNumeral(tokens.advance().text) as number };
      case "<string>":
        return this.text("<string>");
      case "...":
        if (!this.scope.varargs) throw tokens.error("cannot use '...' outside a vararg function");
        this.scope.varargs.expanded = true;
        tokens.advance();
        return { kind, line, endLine: line };
      case "nil":
      case "true":
      case "false":
        tokens.advance();
        return { kind, line, endLine: line };
      case "{":
        return this.table();
      case "function":
        tokens.advance();
        return this.functionBody(tokens.line, false);
      default:
        return this.chain();
    }
  }

  /** A name or parenthesised expression, with any indexing and calls that follow it. */
  protected chain(): Expression {
    const { tokens } = this;
    let result = tokens.at("<name>") ? this.variable() : this.parentheses();
    for (;;) {
      if (tokens.accept(".")) result = this.member(result);
      else if (tokens.at("[")) {
        const key = this.bracketed();
        result = { kind: "index", line: result.line, endLine: tokens.previousLine, object: result, key };
      } else if (tokens.accept(":")) result = this.call(result, tokens.expectName());
      else if (tokens.at("(") || tokens.at("{") || tokens.at("<string>")) result = this.call(result, undefined);
      else return result;
    }
  }

  protected variable(): Name {
    const { line } = this.tokens;
    const name = this.tokens.expectName();
    return { kind: "name", line, endLine: line, name, local: this.scope.resolve(name) };
  }

  protected member(object: Expression): Index {
    const key = this.text("<name>");
    return { kind: "index", line: object.line, endLine: key.line, object, key };
  }

  private text(tokenKind: string): Expression {
    const { line } = this.tokens;
    return { kind: "string", line, endLine: line, value: this.tokens.expect(tokenKind).text };
  }

  private parentheses(): Expression {
    const { tokens } = this;
    const { line } = tokens;
    if (!tokens.accept("(")) throw tokens.error("unexpected symbol");
    const inner = this.expression();
    return { kind: "parentheses", line, endLine: tokens.close(")", "(", line), inner };
  }

  private bracketed(): Expression {
    this.tokens.advance();
    const key = this.expression();
    this.tokens.expect("]");
    return key;
  }

  private call(callee: Expression, method: string | undefined): Call {
    const argsLine = this.tokens.line;
    const args = this.callArguments();
    return { kind: "call", line: callee.line, endLine: this.tokens.previousLine, callee, method, args, argsLine };
  }

  private callArguments(): Expression[] {
    const { tokens } = this;
    const { line } = tokens;
    if (tokens.at("{")) return [this.table()];
    if (tokens.at("<string>")) return [this.text("<string>")];
    if (!tokens.at("(")) throw tokens.error("function arguments expected");
    if (line !== tokens.previousLine) throw tokens.error("ambiguous syntax (function call x new statement)");
    tokens.advance();
    const args = tokens.at(")") ? [] : this.expressions();
    tokens.close(")", "(", line);
    return args;
  }

  private table(): Constructor {
    const { tokens } = this;
    const { line } = tokens;
    const fields: Field[] = [];
    tokens.advance();
    while (!tokens.at("}")) {
      fields.push(this.field());
      if (!tokens.accept(",") && !tokens.accept(";")) break;
    }
    return { kind: "table", line, endLine: tokens.close("}", "{", line), fields };
  }

  private field(): Field {
    const { tokens } = this;
    let key: Expression | undefined;
    if (tokens.at("[")) key = this.bracketed();
    else if (tokens.at("<name>") && tokens.peek().kind === "=") key = this.text("<name>");
    if (key) tokens.expect("=");
    return { key, value: this.expression() };
  }

  protected functionBody(line: number, isMethod: boolean): FunctionBody {
    const { tokens, scope: outer } = this;
    const scope = new Scope(tokens, { scope: outer, line });
    this.scope = scope;
    tokens.expect("(");
    const parameters: Local[] = isMethod ? [scope.declare("self")] : [];
    if (!tokens.at(")")) {
      do {
        if (tokens.at("<name>")) parameters.push(scope.declare(tokens.expectName(), parameters.length));
        else if (tokens.accept("..."))
          scope.varargs = { arg: scope.declare("arg", parameters.length), expanded: false };
        else throw tokens.error("<name> or '...' expected");
      } while (!scope.varargs && tokens.accept(","));
    }
    tokens.expect(")");
    const start = tokens.previousEnd;
    const { varargs } = scope;
    scope.reveal(varargs ? [...parameters, varargs.arg] : parameters);
    const body = this.statements();
    this.scope = outer;
    const endLine = tokens.close("end", "function", line);
    return { kind: "function", line, endLine, parameters, varargs, body, bodyRange: [start, tokens.previousEnd] };
  }
}
