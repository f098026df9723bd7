/** Replays errors with fewer mods: with none, to acquit the mods, and with each subset, to name a conflict. */
import type { Outcome } from "../dynamic/inquiry.ts";
import { type Fault, type Finding, placeKey } from "../findings.ts";
import { narrowedTo, type Request, type Scene } from "../request.ts";
import { listed } from "../wording.ts";

const MOST_TRACED = 20;

export type Replay = (request: Request) => Promise<readonly Fault[]>;

export interface Traced {
  readonly findings: Finding[];
  readonly untraced: number;
}

/** Drops the failures that the library has on its own, as when one of its prefabs cannot be spawned bare. */
export async function acquit(request: Request, { faults, notes }: Outcome, replay: Replay): Promise<Fault[]> {
  const groups = new Map<string, Fault[]>();
  for (const fault of faults.filter(({ needsControl }) => needsControl)) {
    const key = `${fault.scene.stage} ${fault.scene.location}`;
    groups.set(key, [...(groups.get(key) ?? []), fault]);
  }
  const controls = [...groups.values()].map((group) => {
    const prefabs = [...new Set(group.flatMap(({ scene, prefab }) => prefab ?? scene.prefabs ?? []))];
    const scene: Scene = { ...(group[0] as Fault).scene, option: undefined, prefabs };
    return replay(withMods(narrowedTo(request, scene), []));
  });
  const native = new Set((await Promise.all(controls)).flat().map(failingLine));
  const acquitted = faults.filter((fault) => fault.needsControl && native.has(failingLine(fault)));
  for (const fault of acquitted) {
    const text = `${fault.prefab ?? "The world"} fails at ${failingLine(fault)} even with no mod, so that is not counted.`;
    notes.push({ stage: fault.scene.stage, text, isShortfall: false });
  }
  return faults.filter((fault) => !acquitted.includes(fault));
}

/** For each error, finds a smallest set of mods that shows it. */
export async function traceConflicts(request: Request, findings: readonly Finding[], replay: Replay): Promise<Traced> {
  const names = request.mods.map(({ name }) => name);
  const suspects = findings.filter(({ severity, scene }) => severity === "error" && scene.stage !== "static");
  const replays = new Map<string, Promise<readonly Fault[]>>();

  async function shows({ scene, place }: Finding, mods: readonly string[]): Promise<boolean> {
    const narrowed = withMods(narrowedTo(request, scene), mods);
    const key = JSON.stringify(narrowed);
    if (!replays.has(key)) replays.set(key, replay(narrowed));
    const faults = (await replays.get(key)) ?? [];
    return faults.some((fault) => fault.severity === "error" && placeKey(fault.place) === placeKey(place));
  }

  async function trace(finding: Finding): Promise<Finding> {
    const needed = [...new Set([finding.place.mod, finding.scene.option?.mod ?? finding.place.mod])];
    let mods = needed.length === names.length || (await shows(finding, needed)) ? needed : names;
    for (const name of mods.filter((other) => !needed.includes(other))) {
      const fewer = mods.filter((other) => other !== name);
      if (fewer.length > needed.length && (await shows(finding, fewer))) mods = fewer;
    }
    if (mods.length === 1) return { ...finding, mods };
    const message = `${finding.message} This shows only with ${listed(mods)} loaded together.`;
    return { ...finding, mods, kind: "conflict", message };
  }

  const traced = suspects.slice(0, MOST_TRACED);
  return {
    findings: await Promise.all(findings.map((finding) => (traced.includes(finding) ? trace(finding) : finding))),
    untraced: suspects.length - traced.length,
  };
}

export function withMods(request: Request, names: readonly string[]): Request {
  const config = request.world.config?.filter(({ mod = "" }) => names.includes(mod));
  return {
    ...request,
    mods: request.mods.filter(({ name }) => names.includes(name)),
    world: { ...request.world, config },
  };
}

function failingLine({ traceback }: Fault): string {
  return `${traceback?.[0]?.file}:${traceback?.[0]?.line}`;
}
