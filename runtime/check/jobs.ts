/** The parts of a check that can run side by side, each with a world of its own. */
import { Bench } from "./dynamic/bench.ts";
import { Inquiry, type Outcome } from "./dynamic/inquiry.ts";
import type { Repair } from "./dynamic/repairs.ts";
import type { Subject } from "./dynamic/subjects.ts";
import type { OptionValue, Request, StageName } from "./request.ts";
import type { ModSource } from "./source/mod-source.ts";
import { spawnOnClient } from "./stages/client.ts";
import { liveWith, spawnAll } from "./stages/live.ts";
import { otherValues, tryOptions } from "./stages/options.ts";
import { saveAndLoad } from "./stages/save.ts";
import { checkStatically } from "./stages/static.ts";
import { reviewSetup } from "./static/setup.ts";

/** What a first world learnt, that later jobs build on. */
export interface Handover {
  readonly role: "server" | "client";
  readonly spawned: readonly Subject[];
  readonly repairs: readonly Repair[];
  readonly values: readonly OptionValue[];
}

export interface Job {
  readonly part: "forest" | "cave" | "client" | "options";
  readonly request: Request;
  readonly handover?: Handover;
}

export interface JobEvents {
  progress(stage: StageName, detail: string): void;
  handOver(handover: Handover): void;
}

export function runJob({ part, request, handover }: Job, events: JobEvents): Outcome {
  const inquiry = new Inquiry(request, events.progress, part === "options" ? handover?.repairs : undefined);
  inquiry.startBudget();
  if (part === "forest") forest(inquiry, events);
  else if (part === "cave") cave(inquiry);
  else if (part === "client") client(inquiry, events, handover?.spawned ?? []);
  else if (handover) tryOptions(inquiry, handover.role, handover.values, handover.spawned);
  return inquiry.outcome;
}

function forest(inquiry: Inquiry, events: JobEvents): void {
  const { request } = inquiry;
  const mods = inquiry.modsOn("server");
  if (mods.length === 0 && inquiry.mods.length > 0) {
    if (inquiry.wants("static")) reviewSetup(inquiry, []);
    events.handOver({ role: "server", spawned: [], repairs: [], values: [] });
    return;
  }
  inquiry.progress("load", "booting");
  const bench = new Bench(inquiry, { scene: { stage: "load", when: "while the mod was loading" } });
  const isUsable = checkUsable(bench, mods);
  const needsSubjects =
    request.stages.some((stage) => stage !== "static" && stage !== "load") || request.maxOptionValues > 0;
  inquiry.startBudget();
  const spawned = isUsable && needsSubjects ? spawnAll(bench, { stage: "spawn" }) : [];
  const values = isUsable && inquiry.wants("load") ? otherValues(bench.world.mods, inquiry) : [];
  events.handOver({ role: "server", spawned, repairs: inquiry.repairs.applied, values });

  if (inquiry.wants("static")) {
    reviewSetup(inquiry, spawned);
    scan(bench, mods);
  }
  if (isUsable && bench.isReady && inquiry.wants("live") && request.locations.includes("forest")) {
    inquiry.startBudget();
    liveWith(bench, { stage: "live" }, spawned);
  }
  if (isUsable && bench.isReady && inquiry.wants("save")) {
    inquiry.startBudget();
    saveAndLoad(bench, spawned);
  }
  bench.close();
}

function cave(inquiry: Inquiry): void {
  const mods = inquiry.modsOn("server");
  if (mods.length === 0 && inquiry.mods.length > 0) return;
  const scene = { stage: "live", location: "cave" } as const;
  inquiry.progress("live", "cave: booting");
  const bench = new Bench(inquiry, { location: "cave", scene: { ...scene, when: "while the mod was loading" } });
  inquiry.startBudget();
  if (bench.isReady && !mods.some((mod) => inquiry.repairs.cripples(mod))) {
    const spawned = spawnAll(bench, scene);
    if (bench.isReady) liveWith(bench, scene, spawned);
  }
  bench.close();
}

function client(inquiry: Inquiry, events: JobEvents, onServer: readonly Subject[]): void {
  const mods = inquiry.modsOn("client");
  const clientOnly = mods.filter((mod) => !inquiry.modsOn("server").includes(mod));
  if (mods.length === 0 && inquiry.mods.length > 0) {
    inquiry.note("client", "Clients do not load a mod that is for the server only.");
    return;
  }
  if (clientOnly.length === 0 && !inquiry.wants("client")) return;
  inquiry.progress("client", "booting");
  const bench = new Bench(inquiry, {
    role: "client",
    scene: { stage: "client", when: "while a client was loading the mod" },
  });
  inquiry.startBudget();
  const isUsable = checkUsable(bench, mods, "client");
  if (isUsable && inquiry.wants("load")) {
    const infos = bench.world.mods.filter(({ clientOnly }) => clientOnly);
    events.handOver({
      role: "client",
      spawned: onServer,
      repairs: inquiry.repairs.applied,
      values: otherValues(infos, inquiry),
    });
  }
  if (inquiry.wants("static") && clientOnly.length > 0) scan(bench, clientOnly);
  if (isUsable && inquiry.wants("client")) spawnOnClient(bench, { stage: "client" }, onServer);
  if (clientOnly.length > 0 && inquiry.request.world.game === undefined) {
    inquiry.shortfall(
      "client",
      "The built-in library has no HUD, so hooks on widgets and screens never ran; run with --game.",
    );
  }
  bench.close();
}

function scan(bench: Bench, mods: readonly ModSource[]): void {
  bench.inquiry.progress("static", "reading");
  checkStatically(bench.inquiry, mods, bench.asLoaded());
}

function checkUsable({ inquiry, isReady }: Bench, mods: readonly ModSource[], ...stages: StageName[]): boolean {
  if (isReady && !mods.some((mod) => inquiry.repairs.cripples(mod))) return true;
  const blocked: readonly StageName[] = stages.length > 0 ? stages : ["spawn", "live", "save"];
  for (const stage of blocked) inquiry.shortfall(stage, "Nothing was tried, because the mod does not load.");
  return false;
}
