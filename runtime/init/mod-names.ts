export interface ModNames {
  /** Shown to players. It is safe inside a Lua string. */
  readonly title: string;
  /** The creature's prefab. It starts with the mod's name, since every mod shares one set of prefabs. */
  readonly prefab: string;
}

const FALLBACK = "my";

export function namesFor(folderName: string): ModNames {
  const words = folderName.match(/[\p{L}\p{M}\p{N}']+/gu) ?? [FALLBACK, "mod"];
  const plain = folderName.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const stem = plain.match(/[a-z][a-z0-9]*/g)?.join("_") ?? FALLBACK;
  return {
    title: words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join(" "),
    prefab: `${stem}_critter`,
  };
}

/** Puts a mod's names in place of the template's, which are real names so that the template itself runs. */
export function withNames(text: string, { title, prefab }: ModNames): string {
  const names: Record<string, string> = {
    "Starter Mod": title,
    starter_critter: prefab,
    STARTER_CRITTER: prefab.toUpperCase(),
  };
  return text.replace(new RegExp(Object.keys(names).join("|"), "g"), (found) => names[found] as string);
}
