import { strToU8, zipSync } from "fflate";
import type { Tree } from "./temporary-folder.ts";

export function zipOf(tree: Tree, level: 0 | 1 = 1): Buffer {
  const files = Object.entries(tree).map(([path, data]) => [path, typeof data === "string" ? strToU8(data) : data]);
  return Buffer.from(zipSync(Object.fromEntries(files), { level, mtime: new Date(2024, 0, 1) }));
}
