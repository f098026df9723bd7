/** Which of a mod's files the game could load, and how. */
import { posix } from "node:path";
import { normalisePath } from "../../files/virtual-path.ts";
import { MAIN_FILES, type ModSource } from "../source/mod-source.ts";
import type { Facts, Reference } from "./facts.ts";

export interface Reach {
  /** By `modimport`, in the mod's own environment; or as a script, among the game's globals. */
  readonly as: "import" | "script";
  /** False if only a guess, or only code that may never run here, leads to the file. */
  readonly isCertain: boolean;
}

/** The file of a mod that a reference means. */
export function fileOf({ kind, path }: Pick<Reference, "kind" | "path">): string {
  if (kind === "module") return normalisePath(`scripts/${path.replaceAll(".", "/")}.lua`);
  return normalisePath(`./${kind === "import" && !path.endsWith(".lua") ? `${path}.lua` : path}`);
}

/** `roots` are the files known to load: those seen loading, and those that replace one of the game's. */
export function reachOf(
  mod: ModSource,
  facts: ReadonlyMap<string, Facts>,
  roots: readonly string[],
): Map<string, Reach> {
  const reach = new Map<string, Reach>();
  const byStem = new Map<string, string[]>();
  for (const file of mod.luaFiles()) byStem.set(stemOf(file), [...(byStem.get(stemOf(file)) ?? []), file]);

  function add(file: string, as: Reach["as"], isCertain: boolean): void {
    if (!mod.files.isFile(file) || (reach.has(file) && (reach.get(file)?.isCertain || !isCertain))) return;
    reach.set(file, { as, isCertain });
    if (file.startsWith("scripts/components/")) add(file.replace(/\.lua$/, "_replica.lua"), as, false);
    const { references = [], strings = [] } = facts.get(file) ?? {};
    for (const reference of references) {
      const way = reference.kind === "import" ? "import" : "script";
      if (reference.kind !== "asset")
        add(fileOf(reference), way, isCertain && !reference.isDead && !reference.isGuarded);
    }
    for (const text of strings) {
      for (const named of byStem.get(stemOf(text)) ?? []) add(named, wayOf(named), false);
    }
  }

  for (const file of MAIN_FILES) add(file, "import", true);
  for (const file of roots) add(file, wayOf(file), true);
  add("modservercreationmain.lua", "import", false);
  // A main file that does not parse hides what it would load.
  if (MAIN_FILES.some((file) => reach.has(file) && !facts.has(file))) {
    for (const file of mod.luaFiles()) if (file.startsWith("scripts/")) add(file, "script", false);
  }
  return reach;
}

function wayOf(file: string): Reach["as"] {
  return file.startsWith("scripts/") ? "script" : "import";
}

function stemOf(path: string): string {
  return posix.basename(path, ".lua");
}
