import type { Block } from "../../syntax/ast.ts";
import { childrenOf, type Node } from "../../syntax/children.ts";

export { childrenOf, type Node };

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

export function definedName(node: Node): string | undefined {
  if (node.kind === "localFunction") return node.local.name;
  return node.kind === "namedFunction" ? lastName(node.target) : undefined;
}
