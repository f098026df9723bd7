import type { Expression, Statement } from "./ast.ts";

export type Node = Statement | Expression;

/** What a node directly holds, in the order of the source. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case "index":
      return [node.object, node.key];
    case "call":
      return [node.callee, ...node.args];
    case "table":
      return node.fields.flatMap(({ key, value }) => (key ? [key, value] : [value]));
    case "binary":
      return [node.left, node.right];
    case "unary":
      return [node.operand];
    case "parentheses":
      return [node.inner];
    case "function":
    case "do":
      return node.body;
    case "local":
    case "return":
      return node.values;
    case "assign":
      return [...node.targets, ...node.values];
    case "localFunction":
      return [node.value];
    case "namedFunction":
      return [node.target, node.value];
    case "if":
      return [...node.clauses.flatMap(({ condition, body }) => [condition, ...body]), ...(node.otherwise ?? [])];
    case "while":
      return [node.condition, ...node.body];
    case "repeat":
      return [...node.body, node.condition];
    case "numericFor":
    case "genericFor":
      return [...node.values, ...node.body];
    default:
      return [];
  }
}
