import { basename, dirname } from "node:path";
import { displayPath } from "../display-path.ts";
import type { BrainNode, CoverageData } from "./data.ts";

/** For each brain, the branches that never ran. Empty if there are no brains. */
export function brainReport({ nodes }: CoverageData, sources: readonly string[], cwd: string): string {
  const brains = new Map<string, BrainNode[]>();
  for (const path of sources) if (basename(dirname(path)) === "brains") brains.set(path, []);
  for (const node of nodes.values()) brains.set(node.file, [...(brains.get(node.file) ?? []), node]);
  const sorted = [...brains].sort(([a], [b]) => (a < b ? -1 : 1));
  return sorted.map(([file, tree]) => `${displayPath(file, cwd)}: ${describe(tree)}\n`).join("");
}

function describe(tree: readonly BrainNode[]): string {
  if (tree.length === 0) return "no brain from this file ever started";
  const idle = tree.filter(({ ran }) => !ran);
  const idlePaths = new Set(idle.map(({ path }) => path.join("\n")));
  // A branch that never ran stands for all that is in it.
  const tops = idle.filter(({ path }) => !idlePaths.has(path.slice(0, -1).join("\n")));
  const lines = tops.map(({ path }) => `  never ran: ${(path.length > 1 ? path.slice(1) : path).join(" > ")}`);
  return [`${tree.length - idle.length} of ${tree.length} nodes ran`, ...lines].join("\n");
}
