import { childrenOf, type Node } from "../../syntax/children.ts";

/** Visits nodes and their parts, except the parts of those for which `visit` returns false. */
export function walk(nodes: readonly Node[], visit: (node: Node) => boolean | undefined): void {
  // A chain such as `a .. b .. c` may be far deeper than the call stack.
  const pending = nodes.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    for (const part of childrenOf(node).toReversed()) pending.push(part);
  }
}

/** Such as `self.inst.components`, or the empty string for what is more than names and constant keys. */
export function pathOf(node: Node): string {
  if (node.kind === "name") return node.name;
  if (node.kind !== "index" || (node.key.kind !== "string" && node.key.kind !== "number")) return "";
  const object = pathOf(node.object);
  return object && `${object}.${node.key.value}`;
}
