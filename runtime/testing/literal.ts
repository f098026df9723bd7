import type { Expression } from "../syntax/ast.ts";
import { parse } from "../syntax/parser.ts";
import { LuaSyntaxError } from "../vm/errors.ts";
import type { Bytes, LuaData } from "../vm/vm.ts";

/** What a chunk returns, if it is only `return` and a table of constants. That spares starting a VM. */
export function literalResult(source: Bytes): LuaData {
  try {
    const [first] = parse(source, "");
    return first?.kind === "return" ? constant(first.values[0]) : undefined;
  } catch (error) {
    if (error instanceof LuaSyntaxError) return undefined;
    throw error;
  }
}

function constant(expression: Expression | undefined): LuaData {
  if (expression?.kind === "string" || expression?.kind === "number") return expression.value;
  if (expression?.kind === "true" || expression?.kind === "false") return expression.kind === "true";
  if (expression?.kind !== "table") return undefined;
  const { fields } = expression;
  const values = fields.map(({ value }) => constant(value));
  if (values.includes(undefined)) return undefined;
  if (fields.every(({ key }) => key === undefined)) return values;
  const keys = fields.map(({ key }) => constant(key));
  if (!keys.every((key) => typeof key === "string")) return undefined;
  return Object.fromEntries(keys.map((key, index) => [key, values[index]]));
}
