import type { Block, Expression, FunctionBody, Statement } from "../../syntax/ast.ts";

/** A statement or a clause's condition, and the lines at which a VM may report it. */
export interface Step {
  readonly line: number;
  readonly lines: readonly number[];
}

/**
 * Every step of a file. VMs disagree on which line of a long statement they report, so a step stands for all of its
 * own lines: those outside the blocks and functions that it encloses.
 */
export function stepsOf(file: Block): Step[] {
  const steps: Step[] = [];

  function addStep(line: number, expressions: readonly Expression[]): void {
    const lines = new Set([line]);
    const functions: FunctionBody[] = [];
    for (const pending = [...expressions]; pending.length > 0; ) {
      const expression = pending.pop() as Expression;
      // Lua makes a closure at its `end`.
      lines.add(expression.endLine);
      if (expression.kind === "function") functions.push(expression);
      else lines.add(expression.kind === "call" ? expression.argsLine : expression.line);
      for (const part of partsOf(expression)) pending.push(part);
    }
    // A function's `end` is also where it returns, which it cannot do before the step has run.
    steps.push({ line, lines: [...lines] });
    for (const { body } of functions) addBlock(body);
  }

  function addBlock(block: Block): void {
    for (const statement of block) addStatement(statement);
  }

  function addStatement(statement: Statement): void {
    switch (statement.kind) {
      case "if":
        for (const { condition, body } of statement.clauses) addGuarded(condition, body);
        addBlock(statement.otherwise ?? []);
        break;
      case "while":
      case "repeat":
        addGuarded(statement.condition, statement.body);
        break;
      case "numericFor":
      case "genericFor":
        addStep(statement.line, statement.values);
        addBlock(statement.body);
        break;
      case "do":
        addBlock(statement.body);
        break;
      case "local":
        // `local x` and `local x = nil` may compile to nothing.
        if (statement.values.some(({ kind }) => kind !== "nil")) addStep(statement.line, statement.values);
        break;
      case "assign":
        addStep(statement.line, [...statement.targets, ...statement.values]);
        break;
      case "localFunction":
      case "namedFunction":
        addStep(statement.line, [statement.value]);
        break;
      case "return":
        addStep(statement.line, statement.values);
        break;
      case "call":
        addStep(statement.line, [statement]);
        break;
      case "break": // a jump that the compiler may fold into the test before it
    }
  }

  function addGuarded(condition: Expression, body: Block): void {
    // A constant condition, as in `while true`, compiles to nothing.
    if (!["true", "false", "nil", "number", "string"].includes(condition.kind)) addStep(condition.line, [condition]);
    addBlock(body);
  }

  addBlock(file);
  return steps.sort((a, b) => a.line - b.line);
}

function partsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "index":
      return [expression.object, expression.key];
    case "call":
      return [expression.callee, ...expression.args];
    case "table":
      return expression.fields.flatMap(({ key, value }) => (key ? [key, value] : [value]));
    case "binary":
      return [expression.left, expression.right];
    case "unary":
      return [expression.operand];
    case "parentheses":
      return [expression.inner];
    default:
      return [];
  }
}
