import type { Bytes } from "../vm/vm.ts";

/** Lua 5.1 gives a chunk's name more room in a syntax error than anywhere else. */
export const LABEL_SIZE = { running: 60, compiling: 80 } as const;

/** How Lua 5.1 shows a chunk's name in messages: `=name` as it is, `@path` by its end, source text by its start. */
export function chunkLabel(chunkName: Bytes, size: number): Bytes {
  const name = chunkName.split("\0", 1)[0] ?? "";
  if (name.startsWith("=")) return name.slice(1, size);
  if (name.startsWith("@")) {
    const room = size - 8;
    return name.length - 1 > room ? `...${name.slice(-room)}` : name.slice(1);
  }
  const start = name.slice(0, size - 17).replace(/[\r\n].*/s, "");
  return `[string "${start}${start.length < name.length ? "..." : ""}"]`;
}
