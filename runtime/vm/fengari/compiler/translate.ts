import type { Block, Clause, Expression, Name, Statement } from "../../../syntax/ast.ts";
import { ExpressionWriter } from "./expression-writer.ts";
import type { Translation } from "./output.ts";

/** The source pass: writes a Lua 5.1 chunk as Lua 5.3 that, once linked, means the same. */
export function translate(chunk: Block): Translation {
  return new StatementWriter().chunk(chunk);
}

class StatementWriter extends ExpressionWriter {
  chunk(chunk: Block): Translation {
    this.block(chunk);
    return this.out.finish();
  }

  protected block(block: Block): void {
    for (const statement of block) {
      this.out.at(statement.line);
      this.statement(statement);
      this.out.write(";");
    }
  }

  private statement(node: Statement): void {
    const { out } = this;
    switch (node.kind) {
      case "call":
        this.call(node);
        break;
      case "local":
        out.write(`local ${this.names(node.locals)}${node.values.length > 0 ? "=" : ""}`);
        this.list(node.values);
        break;
      case "assign":
        this.list(node.targets);
        out.write("=");
        this.list(node.values);
        break;
      case "localFunction":
        out.write(`local function ${out.symbol(node.local.name)}`);
        this.functionBody(node.value);
        break;
      case "namedFunction":
        out.write(`function ${this.dottedName(node.target)}`);
        this.functionBody(node.value);
        break;
      case "if":
        this.clauses(node.clauses);
        this.closeBlock(node.otherwise ? " else " : "", node.otherwise ?? [], node.endLine);
        break;
      case "while":
        out.write("while ");
        this.expression(node.condition);
        this.closeBlock(" do ", node.body, node.endLine);
        break;
      case "repeat":
        out.write("repeat ");
        this.block(node.body);
        out.write("until ");
        this.expression(node.condition);
        break;
      case "numericFor":
      case "genericFor":
        out.write(`for ${this.names(node.locals)}${node.kind === "numericFor" ? "=" : " in "}`);
        this.list(node.values);
        out.at(node.bodyLine);
        this.closeBlock(" do ", node.body, node.endLine);
        break;
      case "do":
        this.closeBlock("do ", node.body, node.endLine);
        break;
      case "return":
        out.write("return ");
        this.list(node.values);
        break;
      case "break":
        out.write("break");
    }
  }

  private dottedName(target: Expression): string {
    if (target.kind === "index") return `${this.dottedName(target.object)}.${this.dottedName(target.key)}`;
    return this.out.symbol(target.kind === "string" ? target.value : (target as Name).name);
  }

  private clauses(clauses: readonly Clause[]): void {
    for (const [index, { condition, body }] of clauses.entries()) {
      this.out.write(index === 0 ? "if " : "elseif ");
      this.expression(condition);
      this.out.write(" then ");
      this.block(body);
    }
  }

  private closeBlock(opener: string, body: Block, endLine: number): void {
    this.out.write(opener);
    this.block(body);
    this.out.at(endLine).write("end");
  }
}
