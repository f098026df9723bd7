import { ScriptError } from "../errors/script-error.ts";
import { findGame } from "../files/find-game.ts";
import { InputError } from "../input-error.ts";
import { type ConfigSetting, resolveConfig } from "../mods/config.ts";
import { spell } from "../mods/config-values.ts";
import { mountMod } from "../mods/find-mods.ts";
import { type ModInfo, readModInfo } from "../mods/mod-info.ts";
import { PlainHost } from "../plain-host.ts";
import { allowForDependencies } from "./dependencies.ts";
import type { Outcome } from "./dynamic/inquiry.ts";
import { type Finding, mergeFaults } from "./findings.ts";
import type { JobEvents } from "./jobs.ts";
import { type Request, STAGES, type StageName } from "./request.ts";
import { ModSource } from "./source/mod-source.ts";
import { acquit, type Replay, traceConflicts } from "./stages/together.ts";
import { sweep } from "./sweep.ts";
import { counted } from "./wording.ts";
import { Crew } from "./worker/crew.ts";

export interface StageReport {
  readonly name: StageName;
  /** "partial" if a cap, a gap or a fault kept it from some of its work. */
  readonly status: "done" | "partial" | "skipped";
  readonly summary: string;
  readonly notes: readonly string[];
}

export interface Report {
  readonly request: Request;
  readonly findings: readonly Finding[];
  readonly stages: readonly StageReport[];
}

export async function check(given: Request, progress: JobEvents["progress"]): Promise<Report> {
  if (given.mods.length === 0)
    throw new InputError("There is no mod to check. Name a mod's folder, or run this in one.");
  if (given.world.game !== undefined) findGame(given.world.game);
  const infos = readInfos(given);
  const request = { ...given, world: { ...given.world, config: qualified(given.world.config ?? [], infos) } };
  const crew = new Crew();
  try {
    const outcome = await sweep(crew, request, progress);
    const [unknown] = outcome.unknownPrefabs;
    if (unknown !== undefined && outcome.faults.length === 0)
      throw new InputError(`There is no prefab "${unknown}" to spawn.`);
    const replay: Replay = async (narrowed) =>
      (await sweep(crew, narrowed, () => progress("together", "replaying"))).faults;
    const faults = await acquit(request, outcome, replay);
    let findings = mergeFaults(
      allowForDependencies(
        faults,
        request.mods.map((mod) => new ModSource(mod)),
        infos,
      ),
    );
    if (request.mods.length > 1 && request.stages.includes("together")) {
      const traced = await traceConflicts(request, findings, replay);
      findings = traced.findings;
      outcome.counts.push({ stage: "together", noun: "mod", count: request.mods.length });
      if (traced.untraced > 0) {
        const text = `${counted(traced.untraced, "further error")} were not replayed with fewer mods.`;
        outcome.notes.push({ stage: "together", text, isShortfall: true });
      }
    }
    return { request, findings, stages: STAGES.map((name) => stageReport(name, request, outcome, infos)) };
  } finally {
    await crew.dismiss();
  }
}

/** A modinfo.lua that fails is left out here, and reported by the static stage. */
function readInfos({ mods, world: { limits } }: Request): ModInfo[] {
  return mods.flatMap((mod) => {
    const host = new PlainHost({ vm: "lua51", limits, mounts: [mountMod(mod)] });
    try {
      return [host.guard(() => readModInfo(host.vm, host.files, mod.name))];
    } catch (error) {
      if (error instanceof ScriptError) return [];
      throw error;
    } finally {
      host.dispose();
    }
  });
}

/** Each setting with its mod named, so that it can be left out of a world that lacks that mod. */
function qualified(settings: readonly ConfigSetting[], infos: readonly ModInfo[]): ConfigSetting[] {
  return resolveConfig(infos, settings).flatMap(({ name, config }) =>
    Object.entries(config).map(([key, data]) => ({ mod: name, key: spell(key), value: spell(data) })),
  );
}

function stageReport(
  name: StageName,
  request: Request,
  { notes, counts }: Outcome,
  infos: readonly ModInfo[],
): StageReport {
  if (!request.stages.includes(name)) return { name, status: "skipped", summary: "not asked for", notes: [] };
  if (name === "together" && request.mods.length < 2) return { name, status: "skipped", summary: "one mod", notes: [] };
  const isForServer = name === "spawn" || name === "live" || name === "save";
  if (isForServer && infos.length === request.mods.length && infos.every(({ clientOnly }) => clientOnly)) {
    return { name, status: "skipped", summary: "for clients only", notes: [] };
  }
  const totals = new Map<string, number>();
  for (const { stage, noun, count } of counts)
    if (stage === name && count > 0) totals.set(noun, (totals.get(noun) ?? 0) + count);
  const own = notes.filter(({ stage }) => stage === name);
  return {
    name,
    status: own.some(({ isShortfall }) => isShortfall) ? "partial" : "done",
    summary: [
      ...(name === "load" ? ["the defaults"] : []),
      ...[...totals].map(([noun, count]) => counted(count, noun)),
    ].join(", "),
    notes: [...new Set(own.map(({ text }) => text))],
  };
}
