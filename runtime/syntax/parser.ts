import type { Bytes } from "../vm/vm.ts";
import type { Block, Clause, Expression, Index, Local, Name, Statement } from "./ast.ts";
import { ExpressionParser } from "./expression-parser.ts";
import { Lexer } from "./lexer.ts";
import { TokenStream } from "./token-stream.ts";

const BLOCK_ENDS = new Set(["else", "elseif", "end", "until", "<eof>"]);

/** A `for` loop keeps its state in three variables, which count towards the function's limit. */
const LOOP_STATE = ["(loop 1)", "(loop 2)", "(loop 3)"];

/** Parses a Lua 5.1 chunk. Throws `LuaSyntaxError`, worded and placed as Lua 5.1 does. */
export function parse(source: Bytes, chunkName: Bytes): Block {
  return new Parser(new TokenStream(new Lexer(source, chunkName))).chunk();
}

class Parser extends ExpressionParser {
  chunk(): Block {
    const block = this.statements();
    this.tokens.expect("<eof>");
    return block;
  }

  protected statements(): Block {
    const { tokens } = this;
    const block: Statement[] = [];
    tokens.descend();
    while (!BLOCK_ENDS.has(tokens.current.kind)) {
      const statement = this.statement(tokens.line);
      block.push(statement);
      tokens.accept(";");
      if (statement.kind === "return" || statement.kind === "break") break;
    }
    tokens.ascend();
    return block;
  }

  private block(): Block {
    return this.scope.within(() => this.statements());
  }

  private inLoop<T>(parse: () => T): T {
    this.scope.loops++;
    const result = this.scope.within(parse);
    this.scope.loops--;
    return result;
  }

  private statement(line: number): Statement {
    const { tokens } = this;
    if (tokens.at("<name>")) return this.callOrAssignment(line);
    if (tokens.accept("local")) return tokens.accept("function") ? this.localFunction(line) : this.local(line);
    if (tokens.accept("if")) return this.conditional(line);
    if (tokens.accept("function")) return this.namedFunction(line);
    if (tokens.accept("for")) return this.inLoop(() => this.forLoop(line));
    if (tokens.accept("while")) return this.inLoop(() => this.whileLoop(line));
    if (tokens.accept("repeat")) return this.inLoop(() => this.repeatLoop(line));
    if (tokens.accept("do")) return { kind: "do", line, body: this.block(), endLine: tokens.close("end", "do", line) };
    if (tokens.accept("return")) {
      const values = BLOCK_ENDS.has(tokens.current.kind) || tokens.at(";") ? [] : this.expressions();
      return { kind: "return", line, endLine: tokens.previousLine, values };
    }
    if (tokens.accept("break")) {
      if (this.scope.loops === 0) throw tokens.error("no loop to break");
      return { kind: "break", line, endLine: line };
    }
    return this.callOrAssignment(line);
  }

  private callOrAssignment(line: number): Statement {
    const { tokens } = this;
    const first = this.chain();
    if (first.kind === "call") return first;
    const targets = [this.assignable(first)];
    while (tokens.accept(",")) targets.push(this.assignable(this.chain()));
    tokens.expect("=");
    const start = tokens.previousEnd;
    const values = this.expressions();
    const valuesRange = [start, tokens.previousEnd] as const;
    return { kind: "assign", line, endLine: tokens.previousLine, targets, values, valuesRange };
  }

  private assignable(target: Expression): Expression {
    if (target.kind !== "name" && target.kind !== "index") throw this.tokens.error("syntax error");
    return target;
  }

  private declarations(): Local[] {
    const locals: Local[] = [];
    do locals.push(this.scope.declare(this.tokens.expectName(), locals.length));
    while (this.tokens.accept(","));
    return locals;
  }

  private local(line: number): Statement {
    const locals = this.declarations();
    const values = this.tokens.accept("=") ? this.expressions() : [];
    this.scope.reveal(locals);
    return { kind: "local", line, endLine: this.tokens.previousLine, locals, values };
  }

  private localFunction(line: number): Statement {
    const local = this.scope.declare(this.tokens.expectName());
    this.scope.reveal([local]);
    const value = this.functionBody(this.tokens.line, false);
    return { kind: "localFunction", line, endLine: value.endLine, local, value };
  }

  private namedFunction(line: number): Statement {
    let target: Name | Index = this.variable();
    while (this.tokens.accept(".")) target = this.member(target);
    const isMethod = this.tokens.accept(":");
    if (isMethod) target = this.member(target);
    const value = this.functionBody(line, isMethod);
    return { kind: "namedFunction", line, endLine: value.endLine, target, value };
  }

  private conditional(line: number): Statement {
    const { tokens } = this;
    const clauses: Clause[] = [];
    do {
      const condition = this.expression();
      tokens.expect("then");
      clauses.push({ condition, body: this.block() });
    } while (tokens.accept("elseif"));
    const otherwise = tokens.accept("else") ? this.block() : undefined;
    return { kind: "if", line, endLine: tokens.close("end", "if", line), clauses, otherwise };
  }

  private whileLoop(line: number): Statement {
    const condition = this.expression();
    this.tokens.expect("do");
    const body = this.statements();
    return { kind: "while", line, endLine: this.tokens.close("end", "while", line), condition, body };
  }

  private repeatLoop(line: number): Statement {
    const body = this.statements();
    this.tokens.close("until", "repeat", line);
    const condition = this.expression();
    return { kind: "repeat", line, endLine: condition.endLine, condition, body };
  }

  private forLoop(line: number): Statement {
    const { tokens, scope } = this;
    scope.reveal(LOOP_STATE.map((name) => ({ name, line, used: true })));
    const locals = this.declarations();
    const isNumeric = locals.length === 1 && tokens.accept("=");
    if (!isNumeric && !tokens.accept("in")) {
      throw tokens.error(locals.length === 1 ? "'=' or 'in' expected" : "'in' expected");
    }
    const values = isNumeric ? this.range() : this.expressions();
    tokens.expect("do");
    const bodyLine = tokens.previousLine;
    scope.reveal(locals);
    const body = this.statements();
    const endLine = tokens.close("end", "for", line);
    return { kind: isNumeric ? "numericFor" : "genericFor", line, endLine, locals, values, bodyLine, body };
  }

  private range(): Expression[] {
    const start = this.expression();
    this.tokens.expect(",");
    const limit = this.expression();
    return this.tokens.accept(",") ? [start, limit, this.expression()] : [start, limit];
  }
}
