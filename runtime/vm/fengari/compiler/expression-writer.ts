import type { Binary, Block, Call, Constructor, Expression, Field, FunctionBody, Local } from "../../../syntax/ast.ts";
import { concatenated, givesSeveral, mayFold, mayHaveHoles } from "./analysis.ts";
import { INTRINSIC } from "./intrinsics.ts";
import { Output } from "./output.ts";

/** Always a float, since Fengari's integers wrap at 32 bits. */
function numeral(value: number): string {
  if (value === Infinity) return "1e999";
  return Number.isInteger(value) && value < 1e21 ? `${value}.0` : String(value);
}

/**
 * Lua 5.3 blames an operation on the line where it starts, and 5.1 mostly on the line where it ends. So the token that
 * decides is written as if it stood on the line that 5.1 would report.
 */
export abstract class ExpressionWriter {
  protected readonly out = new Output();

  protected abstract block(block: Block): void;

  protected names(locals: readonly Local[]): string {
    return locals.map(({ name }) => this.out.symbol(name)).join(",");
  }

  protected list(expressions: readonly Expression[]): void {
    for (let index = 0; index < expressions.length; index++) {
      if (index > 0) this.out.write(",");
      this.expression(expressions[index] as Expression);
    }
  }

  protected expression(node: Expression): void {
    const { out } = this;
    switch (node.kind) {
      case "name":
        out.at(node.line).write(out.symbol(node.name));
        break;
      case "string":
        out.at(node.line).write(`"${out.symbol(node.value)}"`);
        break;
      case "number":
        out.at(node.line).write(numeral(node.value));
        break;
      case "index":
        this.expression(node.object);
        out.write("[");
        this.expression(node.key);
        out.at(node.endLine).write("]");
        break;
      case "parentheses":
        out.at(node.line).write("(");
        this.expression(node.inner);
        out.at(node.endLine).write(")");
        break;
      case "unary":
        if (node.operator === "#") this.length(node.operand);
        else {
          out.at(node.endLine).write(`${node.operator} `);
          this.expression(node.operand);
        }
        break;
      case "binary":
        this.binary(node);
        break;
      case "call":
        this.call(node);
        break;
      case "table":
        this.table(node);
        break;
      case "function":
        out.at(node.line).write("function");
        this.functionBody(node);
        break;
      default:
        out.at(node.line).write(node.kind);
    }
  }

  private binary(node: Binary): void {
    const { out } = this;
    const { operator, left, right } = node;
    if (operator === "..") {
      this.intrinsic(INTRINSIC.concatenate, node.endLine, () => this.operands(concatenated(node)));
      return;
    }
    if (operator === "^" && !(right.kind === "number" && right.value === 2)) {
      this.intrinsic(INTRINSIC.power, node.endLine, () => this.operands([left, right]));
      return;
    }
    // The linker turns these three instructions into 5.1's `a - floor(a / b) * b`.
    if (operator === "%") out.at(node.endLine).write("(~~(");
    const isLogical = operator === "and" || operator === "or";
    if (operator === "%" && mayFold(left) && mayFold(right)) this.unfoldable(left);
    else if (!isLogical && left.endLine !== node.endLine && (left.kind === "index" || left.kind === "name")) {
      this.single(left);
    } else this.expression(left);
    out.at(isLogical ? left.endLine : node.endLine).write(operator === "%" ? "//" : ` ${operator} `);
    this.expression(right);
    if (operator === "%") out.write("))");
  }

  private length(operand: Expression): void {
    this.out.at(operand.endLine).write(`(${INTRINSIC.length}<<`);
    if (mayFold(operand)) this.unfoldable(operand);
    else this.expression(operand);
    this.out.write(")");
  }

  private unfoldable(node: Expression): void {
    this.out.write("(");
    this.expression(node);
    this.out.write(" or false)");
  }

  /** In parentheses: cut to one value, and evaluated by its own last line. */
  private single(node: Expression): void {
    this.out.write("(");
    this.expression(node);
    this.out.write(")");
  }

  private operands(nodes: readonly Expression[]): void {
    for (const [index, node] of nodes.entries()) {
      if (index > 0) this.out.write(",");
      if (givesSeveral(node)) this.single(node);
      else this.expression(node);
    }
  }

  private intrinsic(id: number, line: number, writeArguments: () => void): void {
    this.out.at(line).write(`((${id})(`);
    writeArguments();
    this.out.write("))");
  }

  protected call({ line, callee, method, args, argsLine, endLine }: Call): void {
    const { out } = this;
    if (line === argsLine) this.expression(callee);
    else {
      out.at(argsLine);
      this.single(callee);
    }
    out.at(argsLine).write(method === undefined ? "(" : `:${out.symbol(method)}(`);
    this.list(args);
    out.at(endLine).write(")");
  }

  private table(node: Constructor): void {
    if (!mayHaveHoles(node)) {
      this.fields(node, node.fields);
      return;
    }
    const last = node.fields.at(-1) as Field;
    const tail = !last.key && givesSeveral(last.value) ? last.value : undefined;
    const fields = tail ? node.fields.slice(0, -1) : node.fields;
    this.intrinsic(INTRINSIC.finishTable, node.endLine, () => {
      this.fields(node, fields);
      this.out.write(`,${numeral(fields.filter(({ key }) => !key).length)}`);
      if (!tail) return;
      this.out.write(",");
      this.expression(tail);
    });
  }

  private fields({ line, endLine }: Constructor, fields: readonly Field[]): void {
    const { out } = this;
    out.at(line).write("{");
    for (const { key, value } of fields) {
      if (key) {
        out.write("[");
        this.expression(key);
        out.write("]=");
      }
      if (givesSeveral(value)) this.single(value);
      else this.expression(value);
      out.write(",");
    }
    out.at(endLine).write("}");
  }

  protected functionBody({ line, parameters, varargs, body, endLine }: FunctionBody): void {
    const { out } = this;
    const dots = varargs ? (parameters.length > 0 ? ",..." : "...") : "";
    out.at(line).write(`(${this.names(parameters)}${dots})`);
    if (varargs?.arg.used) {
      const value = varargs.expanded ? "nil" : `(${INTRINSIC.packArguments})(...)`;
      out.write(`local ${out.symbol("arg")}=${value};`);
    }
    this.block(body);
    out.at(endLine).write(" end");
  }
}
