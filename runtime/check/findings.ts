import type { TracebackFrame } from "../errors/script-error.ts";
import type { Scene } from "./request.ts";

export type Severity = "error" | "warning";

export type Kind =
  | "syntax"
  | "encoding"
  | "modinfo"
  | "dependency"
  | "undefined-global"
  | "missing-module"
  | "missing-component"
  | "missing-prefab"
  | "missing-asset"
  | "letter-case"
  | "crash"
  | "brain"
  | "stategraph"
  | "recursion"
  | "limit"
  | "stale-entity"
  | "leak"
  | "save"
  | "client"
  | "config"
  | "cave"
  | "conflict"
  | "gap";

/** A line of a mod. The file is relative to the mod. */
export interface Place {
  readonly mod: string;
  readonly file: string;
  readonly line: number;
}

export interface Verdict {
  readonly severity: Severity;
  readonly kind: Kind;
  readonly message: string;
  /** Faults that share this have one remedy, wherever they are seen. */
  readonly cause?: string;
}

/** One sighting of something wrong. */
export interface Fault extends Verdict {
  readonly place: Place;
  readonly scene: Scene;
  readonly traceback?: readonly TracebackFrame[];
  /** The library failed on one of its own prefabs, which it may do with no mod at all. */
  readonly needsControl?: boolean;
  /** Whose entity was at work. */
  readonly prefab?: string;
  /** The mods to load to see it, if not all. */
  readonly mods?: readonly string[];
}

/** The sightings of one cause. */
export interface Finding extends Fault {
  readonly elsewhere: readonly Place[];
}

export function placeKey({ mod, file, line }: Place): string {
  return `${mod}/${file}:${line}`;
}

/** Of faults with one cause or one line, keeps the plainest sighting. Errors come first, then the order of files. */
export function mergeFaults(faults: readonly Fault[]): Finding[] {
  const findings: (Fault & { elsewhere: Place[] })[] = [];
  const known = new Map<string, (typeof findings)[number]>();
  for (const fault of faults.toSorted((a, b) => rank(a) - rank(b) || byPlace(a, b))) {
    const cause = fault.cause && `${fault.place.mod} ${fault.cause}`;
    const line = placeKey(fault.place);
    const neighbour = known.get(line);
    // Two files missing from one line are two faults.
    const isDistinct =
      cause !== undefined &&
      neighbour?.cause !== undefined &&
      !(fault.kind === "undefined-global" && neighbour.kind === fault.kind);
    let finding = (cause ? known.get(cause) : undefined) ?? (isDistinct ? undefined : neighbour);
    if (!finding) {
      finding = { ...fault, elsewhere: [] };
      findings.push(finding);
    } else if (![finding.place, ...finding.elsewhere].some((place) => placeKey(place) === line)) {
      finding.elsewhere.push(fault.place);
    }
    if (cause && !known.has(cause)) known.set(cause, finding);
    if (!neighbour) known.set(line, finding);
  }
  return findings.sort((a, b) => Number(a.severity === "warning") - Number(b.severity === "warning") || byPlace(a, b));
}

const PLAINEST_FIRST: readonly Scene["stage"][] = ["static", "load", "spawn", "live", "save", "client"];

function rank({ severity, kind, scene }: Fault): number {
  const weights = [severity === "warning", kind === "gap", scene.option !== undefined, scene.location === "cave"];
  return weights.reduce((sum, weight) => sum * 2 + Number(weight), 0) * 8 + PLAINEST_FIRST.indexOf(scene.stage);
}

function byPlace({ place: a }: Fault, { place: b }: Fault): number {
  const [first, second] = [`${a.mod}/${a.file}`, `${b.mod}/${b.file}`];
  return first === second ? a.line - b.line : first < second ? -1 : 1;
}
