/** What a mod's code does to a prefab straight after spawning it by name. */
import { type ModSource, quoting } from "./mod-source.ts";

const LINES_AFTER_SPAWN = 15;
const SPAWN = /(?:([\w.]+)\s*=\s*)?[\w.]*SpawnPrefab\([^)]*\)(.*)/;
const SETS_UP = /^(\.\w+\s*=[^=]|\.components\.|:(Set|Init|Attach|Link))/;

export function isPreparedBySpawner(mod: ModSource, prefab: string): boolean {
  return sequelsOf(mod, prefab).some(({ after }) => SETS_UP.test(after));
}

/** The game saves no entity that has a parent. */
export function isParentedBySpawner(mod: ModSource, prefab: string): boolean {
  return sequelsOf(mod, prefab).some(
    ({ before, after }) => after.startsWith(".entity:SetParent") || before.endsWith(":AddChild("),
  );
}

/** The text on either side of each mention of the new entity. */
function sequelsOf(mod: ModSource, prefab: string): { before: string; after: string }[] {
  const names = quoting(prefab);
  return mod.luaFiles().flatMap((file) =>
    mod.lines(file).flatMap((line, index, lines) => {
      const [match, variable, after = ""] = (line.includes("SpawnPrefab") && names(line) && SPAWN.exec(line)) || [];
      if (!match) return [];
      const later = variable ? lines.slice(index + 1, index + LINES_AFTER_SPAWN) : [];
      const mention = new RegExp(`\\b${variable?.replaceAll(".", "\\.")}\\b`);
      const parts = later.map((text) => text.split(mention)).filter((pieces) => pieces.length > 1);
      return [{ before: "", after }, ...parts.map(([before = "", rest = ""]) => ({ before, after: rest }))];
    }),
  );
}
