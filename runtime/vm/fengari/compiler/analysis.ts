import type { Constructor, Expression } from "../../../syntax/ast.ts";

export function givesSeveral({ kind }: Expression): boolean {
  return kind === "call" || kind === "...";
}

/** Whether Fengari's compiler might reduce the expression to a number, and then fold the operator around it. */
export function mayFold(expression: Expression): boolean {
  switch (expression.kind) {
    case "number":
      return true;
    case "parentheses":
      return mayFold(expression.inner);
    case "unary":
      return expression.operator === "-" && mayFold(expression.operand);
    case "binary":
      return mayFold(expression.right) && (isLogical(expression.operator) || mayFold(expression.left));
    default:
      return false;
  }
}

function isLogical(operator: string): boolean {
  return operator === "and" || operator === "or";
}

/** Metamethods that return nil are left out of account. */
function mayBeNil(expression: Expression): boolean {
  switch (expression.kind) {
    case "nil":
    case "...":
    case "name":
    case "index":
    case "call":
      return true;
    case "parentheses":
      return mayBeNil(expression.inner);
    case "binary":
      return expression.operator === "and" || (expression.operator === "or" && mayBeNil(expression.right));
    default:
      return false;
  }
}

/** Whether a nil could come before another positional value. */
export function mayHaveHoles({ fields }: Constructor): boolean {
  const last = fields.at(-1);
  if (last && !last.key && givesSeveral(last.value)) return true;
  const items = fields.filter(({ key }) => !key);
  return items.slice(0, -1).some(({ value }) => mayBeNil(value));
}

/** The items of a chain `a .. b .. c`. */
export function concatenated(expression: Expression): Expression[] {
  const operands: Expression[] = [];
  let rest = expression;
  for (; rest.kind === "binary" && rest.operator === ".."; rest = rest.right) operands.push(rest.left);
  return [...operands, rest];
}
