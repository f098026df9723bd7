/** Turns a Lua failure into a fault of a mod. */
import type { ScriptErrorDetails } from "../../errors/script-error.ts";
import { LuaSyntaxError } from "../../vm/errors.ts";
import type { WorldHost } from "../../world.ts";
import type { Fault, Kind, Place, Verdict } from "../findings.ts";
import type { Scene } from "../request.ts";
import { pathTo } from "../source/walk.ts";
import { judgeModule } from "../static/missing-files.ts";
import { ABOUT_NIL, isConsequence, nilNameIn } from "./consequences.ts";
import { doubt } from "./doubts.ts";
import type { Inquiry } from "./inquiry.ts";
import { blamedLine, placeOf, RECURSION } from "./locate.ts";
import type { Subject } from "./subjects.ts";

export interface Failure {
  readonly details: ScriptErrorDetails;
  readonly world: WorldHost;
  readonly scene: Scene;
  /** Whose entity was at work. */
  readonly subject?: Subject;
  /** The subject had been built. */
  readonly isAfterSpawn?: boolean;
  /** The best line to name if none of a mod was running. */
  readonly origin?: Place;
  /** Who had just been removed. */
  readonly removed?: "subject" | "others";
}

const MISSING_FILE: readonly [RegExp, "module" | "import", string][] = [
  [/module '([^']+)' not found/, "module", ""],
  [/component '?([\w-]+)'? does not exist/, "module", "components/"],
  [/Error in modimport: (.+) not found/, "import", ""],
];

/** Records the fault, unless it only follows from an earlier one, and plans how to get past it. */
export function blame(inquiry: Inquiry, failure: Failure): void {
  const { details, world, scene, subject } = failure;
  const running = blamedLine(inquiry, details);
  const [firstMod] = world.options.mods ?? [];
  const fallback = firstMod ? { mod: firstMod.name, file: "modmain.lua", line: 1 } : { mod: "", file: "", line: 0 };
  const place = running ?? failure.origin ?? subject?.site ?? fallback;
  if (place.mod === "") {
    inquiry.add({
      severity: "error",
      kind: "crash",
      message: details.reason,
      place,
      scene,
      traceback: details.traceback,
    });
    return;
  }

  const mod = inquiry.mod(place.mod);
  const reason = details.reason.replace(/\s*\n[\s\S]*/, "").replace(/[.:!]$/, "");
  const verdict =
    missingFile(world, place, details.reason) ??
    doubt({
      world,
      mod,
      place,
      reason,
      subject: failure.isAfterSpawn ? subject : undefined,
      wasRemoved: failure.removed === "subject",
      isOwnPrefab: subject?.isOwn === true && scene.stage !== "save",
    }) ??
    plainVerdict(inquiry, failure, place, reason, running !== undefined);

  const { applied } = inquiry.repairs;
  const isSecondary = running
    ? isConsequence(inquiry.repairs, mod, place, reason)
    : applied.some(
        (repair) => repair.mod === place.mod && (!subject || [place.file, subject.site.file].includes(repair.file)),
      );
  const isLibrarys =
    details.traceback[0]?.mod === undefined && verdict.cause === undefined && (subject ? !subject.isOwn : !running);
  const fault: Fault = {
    ...verdict,
    place,
    scene,
    traceback: details.traceback,
    needsControl: isLibrarys,
    prefab: subject?.name,
  };
  if (!isSecondary) inquiry.add(fault);

  // A prefab that needs its spawner is left whole, to be tried when that makes one.
  if (verdict.severity === "warning" && verdict.kind === "crash") return;
  const callers = details.traceback.flatMap((frame) => placeOf(frame) ?? []);
  const isOpaque = verdict.severity === "warning" && verdict.cause?.startsWith("file scripts/components/") !== true;
  for (const candidate of running ? [callOfHelper(inquiry, details) ?? running, ...callers] : []) {
    if (inquiry.repairs.propose(inquiry.mod(candidate.mod), candidate, isOpaque)) break;
  }
}

/** A hole in a helper that other files share would break all its callers, so the call to it goes instead. */
function callOfHelper(inquiry: Inquiry, { traceback }: ScriptErrorDetails): Place | undefined {
  const frames = traceback.slice(traceback.findIndex(({ mod }) => mod !== undefined));
  const helper = placeOf(frames[0]);
  const exit = frames.findIndex(({ mod, file }) => mod !== helper?.mod || file !== helper?.file);
  const tree = helper && inquiry.mod(helper.mod).parse(helper.file);
  if (!tree || tree instanceof LuaSyntaxError || exit < 1) return undefined;
  const isInFunction = pathTo(tree, frames[exit - 1]?.line ?? 0).some(({ kind }) => kind === "function");
  return isInFunction ? placeOf(frames[exit]) : undefined;
}

function missingFile(world: WorldHost, place: Place, reason: string): Verdict | undefined {
  for (const [pattern, kind, folder] of MISSING_FILE) {
    const name = pattern.exec(reason)?.[1];
    if (name) return judgeModule(world, place.mod, { kind, path: folder + name });
  }
  return undefined;
}

function plainVerdict(inquiry: Inquiry, failure: Failure, place: Place, reason: string, wasRunning: boolean): Verdict {
  const { details } = failure;
  const tree = inquiry.mod(place.mod).parse(place.file);
  if (tree instanceof LuaSyntaxError)
    return { severity: "error", kind: "syntax", message: `This file does not compile: ${reason}.` };
  if (
    RECURSION.test(reason) ||
    (details.hitLimit && /^return\b|\bthen return \w+\(/.test(inquiry.mod(place.mod).quote(place.file, place.line)))
  ) {
    return {
      severity: "error",
      kind: "recursion",
      message: "This call leads back to itself without end, so the game overflows its stack or hangs.",
    };
  }
  if (details.hitLimit) return { severity: "error", kind: "limit", message: `The game would hang here: ${reason}.` };

  const [top] = details.traceback;
  const inside = top && top.mod === undefined && top.file !== "scripts/strict.lua" ? ` in ${top.file}:${top.line}` : "";
  const relation = wasRunning ? inside && ", called from this line" : ", working on what this line sets up";
  const message = `The game crashes${inside}${relation}: ${reason}.`;
  const missing = nilNameIn(reason);
  if (!inside && (missing?.sort === "global" || missing?.sort === "variable") && /nil value|declared/.test(reason)) {
    return { severity: "error", kind: "undefined-global", message, cause: `global ${missing.name}` };
  }
  const kind = kindOf(failure, place, reason);
  const advice = ABOUT_NIL.test(reason) && ADVICE[kind];
  // One bad value, used on several lines of a function, is one fault.
  const owner = pathTo(tree, place.line).findLast((node) => node.kind === "function");
  const cause = missing && !inside ? `value ${place.file}:${owner?.line} ${missing.name}` : undefined;
  return { severity: "error", kind, message: advice ? `${message} ${advice}` : message, cause };
}

const ADVICE: Partial<Record<Kind, string>> = {
  client: "A client has no server components: return before this line unless TheWorld.ismastersim.",
  "stale-entity": "An entity may have been removed since it was remembered: test it with IsValid().",
  cave: "A cave lacks some of what a forest world has.",
};

function kindOf({ scene, details, removed }: Failure, place: Place, reason: string): Kind {
  if (scene.option) return "config";
  if (scene.stage === "client" || scene.stage === "save") return scene.stage;
  if (scene.location === "cave") return "cave";
  const measures =
    /assert|no longer|removed/.test(reason) &&
    details.traceback.some(({ name }) => /^(GetDistanceSqToInst|IsNear)$/.test(name ?? ""));
  if (measures || (removed && ABOUT_NIL.test(reason))) return "stale-entity";
  if (/\b(brains|behaviours)\//.test(place.file) || details.traceback.some(({ name }) => name === "OnStart"))
    return "brain";
  return /\bstategraphs\//.test(place.file) || /'sg'/.test(reason) ? "stategraph" : "crash";
}
