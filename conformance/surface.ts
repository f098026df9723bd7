import { engineBindings } from "../bindings/all.ts";
import { findGame } from "../runtime/files/find-game.ts";
import { createFileSystem } from "../runtime/files/virtual-file-system.ts";
import { luaFilesIn } from "../runtime/library/art-ownership.ts";
import { bufferToBytes } from "../runtime/vm/bytes.ts";
import type { Inputs } from "./measure.ts";

const COMMENT = /--\[(=*)\[.*?\]\1\]|--[^\n]*/gs;
/** Such as `inst.AnimState:PlayAnimation(` or `TheSim:FindEntities(`. A call through a local alias is not seen. */
const CALL = /(?:\.(\w+)|\b(The\w+)):(\w+)\s*\(/g;
const DEFINITION = /function\s+[\w.]+[:.](\w+)/g;

/** Finds the engine methods that the scripts call but do not define, and looks each up among the bindings. */
export function surface({ game }: Inputs): boolean {
  const files = createFileSystem(findGame(game).mounts);
  const objects = engineBindings.flatMap((binding) => ("methods" in binding ? [binding] : []));
  const byName = new Map(
    objects.map((each) => [each.singleton ?? (each.name === "Entity" ? "entity" : each.name), each]),
  );
  const called = new Set<string>();
  const defined = new Set<string>();
  for (const path of luaFilesIn(files, "scripts")) {
    const source = bufferToBytes(files.read(path) as Uint8Array).replace(COMMENT, "");
    for (const [, name = ""] of source.matchAll(DEFINITION)) defined.add(name);
    for (const [, field, global, method] of source.matchAll(CALL)) {
      if (byName.has(field ?? global ?? "")) called.add(`${field ?? global}:${method}`);
    }
  }

  const kinds = {
    simulated: [] as string[],
    inert: [] as string[],
    missing: [] as string[],
    undeclared: [] as string[],
  };
  for (const call of [...called].sort()) {
    const [object = "", method = ""] = call.split(":");
    const kind = byName.get(object)?.methods[method]?.kind;
    if (kind !== undefined || !defined.has(method)) kinds[kind ?? "undeclared"].push(call);
  }
  console.log(`  the scripts call ${kinds.simulated.length} simulated methods and ${kinds.inert.length} inert ones`);
  console.log(`  ${kinds.missing.length} reported as a gap: ${kinds.missing.join(" ")}`);
  console.log(`  ${kinds.undeclared.length} undeclared: ${kinds.undeclared.join(" ")}`);
  return kinds.undeclared.length === 0;
}
