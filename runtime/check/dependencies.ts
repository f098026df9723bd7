import type { ModInfo } from "../mods/mod-info.ts";
import type { Fault, Kind } from "./findings.ts";
import type { ModSource } from "./source/mod-source.ts";
import { assigning } from "./static/modinfo.ts";
import { listed } from "./wording.ts";

/** What no other mod could put right. */
const OWN_REGARDLESS: readonly Kind[] = ["syntax", "modinfo", "letter-case", "leak", "recursion"];

/** The game enables a mod's dependencies with it. Without them, what the mod finds missing is no proof of a fault. */
export function allowForDependencies(
  faults: readonly Fault[],
  mods: readonly ModSource[],
  infos: readonly ModInfo[],
): Fault[] {
  const wanting = new Map<string, string>();
  const warnings: Fault[] = [];
  for (const { name, dependencies } of infos) {
    const absent = dependencies
      .filter(
        ({ names, titles }) => !infos.some((other) => names.includes(other.name) || titles.includes(other.title ?? "")),
      )
      .flatMap(({ names, titles }) => titles[0] ?? names[0] ?? []);
    if (absent.length === 0) continue;
    wanting.set(name, listed(absent));
    warnings.push({
      severity: "warning",
      kind: "dependency",
      message: `This mod depends on ${listed(absent)}. Name its folder too: until then, most errors count only as warnings.`,
      place: assigning(mods.find((mod) => mod.name === name) as ModSource, "mod_dependencies"),
      scene: { stage: "static" },
    });
  }
  const softened = faults.map((fault): Fault => {
    const absent = wanting.get(fault.place.mod);
    const isCertain = OWN_REGARDLESS.includes(fault.kind) || fault.message.includes("Did you mean GLOBAL.");
    if (!absent || fault.severity === "warning" || isCertain) return fault;
    return {
      ...fault,
      severity: "warning",
      message: `${fault.message} The cause may be that ${absent} is not loaded.`,
    };
  });
  return [...softened, ...warnings];
}
