import type { Block, Expression, Statement } from "../../syntax/ast.ts";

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

/** Every node under these, and these. */
export function* nodesIn(roots: readonly Node[]): Generator<Node> {
  for (const pending = roots.toReversed(); pending.length > 0; ) {
    const node = pending.pop() as Node;
    yield node;
    for (const child of childrenOf(node).toReversed()) pending.push(child);
  }
}

/** The blocks that a node directly holds. */
export function blocksOf(node: Node): readonly Block[] {
  if (node.kind === "if") return [...node.clauses.map(({ body }) => body), node.otherwise ?? []];
  return "body" in node ? [node.body] : [];
}

/** The nodes whose lines take in this one, outermost first. Of neighbours that share the line, the longest. */
export function pathTo(nodes: readonly Node[], line: number): Node[] {
  const holders = nodes.filter((node) => node.line <= line && line <= node.endLine);
  const [holder] = holders.sort((a, b) => b.endLine - b.line - (a.endLine - a.line));
  return holder ? [holder, ...pathTo(childrenOf(holder), line)] : [];
}

/** The last word of `a`, `a.b` or `a["b"]`. */
export function lastName(node: Node): string | undefined {
  if (node.kind === "name") return node.name;
  return node.kind === "index" && node.key.kind === "string" ? node.key.value : undefined;
}

export function calleeName(node: Node): string | undefined {
  return node.kind === "call" ? (node.method ?? lastName(node.callee)) : undefined;
}
