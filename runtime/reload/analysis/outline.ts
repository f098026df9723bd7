import { decodeSource } from "../../files/source-encoding.ts";
import type { Block, Local } from "../../syntax/ast.ts";
import { parse } from "../../syntax/parser.ts";
import { bufferToBytes } from "../../vm/bytes.ts";
import type { Bytes } from "../../vm/vm.ts";
import { type Effects, effectsOf } from "./effects.ts";
import { everySite, type FunctionSite, functionsIn } from "./functions.ts";
import { walk } from "./walk.ts";

/** What hot reload needs to know of a module's text. */
export interface Outline extends Effects {
  readonly source: Bytes;
  readonly functions: readonly FunctionSite[];
  /** The top-level locals that functions capture, except any whose name a captured inner variable has too. */
  readonly locals: readonly string[];
}

const outlines = new WeakMap<Uint8Array, Outline>();

/** Takes a file that is known to compile. */
export function outlineOf(file: Uint8Array): Outline {
  let outline = outlines.get(file);
  if (!outline) {
    const source = sourceOf(file);
    const block = parse(source, "=?");
    const functions = functionsIn(block, source);
    outline = { ...effectsOf(block), source, functions, locals: sharedLocals(block, functions) };
    outlines.set(file, outline);
  }
  return outline;
}

export function sourceOf(file: Uint8Array): Bytes {
  return bufferToBytes(decodeSource(file)).replace(/^#.*/, "");
}

function sharedLocals(block: Block, functions: readonly FunctionSite[]): string[] {
  const madeOnce = new Set<Local>();
  walk(block, (node) => {
    if (node.kind === "localFunction") madeOnce.add(node.local);
    if (node.kind === "local") for (const local of node.locals) madeOnce.add(local);
    return node.kind === "do" || node.kind === "if";
  });
  const captured = new Set(everySite(functions).flatMap(({ captures }) => [...captures]));
  const namesakes = new Map<string, number>();
  for (const { name } of captured) namesakes.set(name, (namesakes.get(name) ?? 0) + 1);
  return [...madeOnce]
    .filter((local) => captured.has(local) && namesakes.get(local.name) === 1)
    .map(({ name }) => name);
}
