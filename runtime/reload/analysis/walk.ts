import type { Expression, Statement } from "../../syntax/ast.ts";

export type Node = Expression | Statement;

/** A node's parts, in the order of the source. */
export function partsOf(node: Node): readonly Node[] {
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
    case "repeat":
      return [node.condition, ...node.body];
    case "numericFor":
    case "genericFor":
      return [...node.values, ...node.body];
    case "do":
    case "function":
      return node.body;
    default:
      return [];
  }
}

/** Visits nodes and their parts, except the parts of those for which `visit` returns false. */
export function walk(nodes: readonly Node[], visit: (node: Node) => boolean | undefined): void {
  // A chain such as `a .. b .. c` may be far deeper than the call stack.
  const pending = [...nodes].reverse();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    for (const part of [...partsOf(node)].reverse()) pending.push(part);
  }
}

/** Such as `self.inst.components`, or the empty string for what is more than names and constant keys. */
export function pathOf(node: Node): string {
  if (node.kind === "name") return node.name;
  if (node.kind !== "index" || (node.key.kind !== "string" && node.key.kind !== "number")) return "";
  const object = pathOf(node.object);
  return object && `${object}.${node.key.value}`;
}
