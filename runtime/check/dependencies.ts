import { unmetDependencies } from "../mods/dependencies.ts";
import type { ModInfo } from "../mods/mod-info.ts";
import type { Fault, Kind } from "./findings.ts";
import type { ModSource } from "./source/mod-source.ts";
import { assigning } from "./static/modinfo.ts";

/** What no other mod could put right. */
const OWN_REGARDLESS: readonly Kind[] = ["syntax", "modinfo", "letter-case", "leak", "recursion"];

/** The game enables a mod's dependencies with it. Without them, what the mod finds missing is no proof of a fault. */
export function allowForDependencies(
  faults: readonly Fault[],
  mods: readonly ModSource[],
  infos: readonly ModInfo[],
): Fault[] {
  const wanting = new Set<string>();
  const warnings: Fault[] = [];
  for (const info of infos) {
    const { name } = info;
    const unmet = unmetDependencies(info, infos);
    if (unmet.length === 0) continue;
    wanting.add(name);
    warnings.push({
      severity: "warning",
      kind: "dependency",
      message: `${unmet.join(". ")}. Name its folder too: until then, most errors count only as warnings.`,
      place: assigning(mods.find((mod) => mod.name === name) as ModSource, "mod_dependencies"),
      scene: { stage: "static" },
    });
  }
  const softened = faults.map((fault): Fault => {
    const isCertain = OWN_REGARDLESS.includes(fault.kind) || fault.message.includes("Did you mean GLOBAL.");
    if (!wanting.has(fault.place.mod) || fault.severity === "warning" || isCertain) return fault;
    return {
      ...fault,
      severity: "warning",
      message: `${fault.message} The cause may be a dependency that is not loaded.`,
    };
  });
  return [...softened, ...warnings];
}
