/** Failures that may be the check's doing, or Vivarium's, and so are no errors of the mod. */
import { GAP_MARK } from "../../../bindings/declaration/faults.ts";
import type { WorldHost } from "../../world.ts";
import type { Place, Verdict } from "../findings.ts";
import type { ModSource } from "../source/mod-source.ts";
import { isPreparedBySpawner } from "../source/spawners.ts";
import { LibraryIndex } from "../static/library-index.ts";
import { ABOUT_NIL, nilNameIn } from "./consequences.ts";
import type { Subject } from "./subjects.ts";

export interface Case {
  readonly world: WorldHost;
  readonly mod: ModSource;
  readonly place: Place;
  readonly reason: string;
  /** The subject that failed, once it had been built. */
  readonly subject?: Subject;
  readonly wasRemoved: boolean;
  /** One of a mod's own prefabs was at work, built or not. */
  readonly isOwnPrefab: boolean;
}

const INTERFACE = /\b(ThePlayer|HUD|TheFrontEnd|TheCamera|TheInput|TheFocalPoint|\w*_classified|classified)\b/;
/** The library knows every key that the game has in these. */
const FULLY_LISTED = ["TUNING", "ACTIONS"];

export function gapVerdict(message: string): Verdict {
  return { severity: "warning", kind: "gap", message, cause: `gap ${message}` };
}

export function doubt(failure: Case): Verdict | undefined {
  return (
    declaredGap(failure) ??
    libraryGap(failure) ??
    clientGap(failure) ??
    forcedRemoval(failure) ??
    otherWorld(failure) ??
    bareSpawn(failure)
  );
}

function declaredGap({ reason }: Case): Verdict | undefined {
  return reason.includes(GAP_MARK) ? gapVerdict(`Not checked: ${reason}.`) : undefined;
}

/** The built-in library owns up to missing methods and components by itself, but not to holes in its tables of constants. */
function libraryGap({ world, mod, place, reason }: Case): Verdict | undefined {
  const name = nilNameIn(reason)?.name ?? "";
  if (world.library.kind === "game" || !/^[A-Z][A-Z0-9_]*$/.test(name) || defines(mod, name)) return undefined;
  const table = new RegExp(`\\b(?!GLOBAL\\b)([A-Z_]{4,})(\\.\\w+)*\\.${name}\\b`).exec(
    mod.quote(place.file, place.line),
  )?.[1];
  if (!table || FULLY_LISTED.includes(table) || !new LibraryIndex(world).knownOfGame("globals", table))
    return undefined;
  return gapVerdict(
    `Not checked: the built-in library's ${table} has no ${name}, which the game's may have; run with --game (this is ${GAP_MARK}).`,
  );
}

/** The client world has no server to fill in its network variables, and on the built-in library no screen. */
function clientGap({ world, mod, place, reason, subject }: Case): Verdict | undefined {
  if (world.engine.role !== "client" || !ABOUT_NIL.test(reason)) return undefined;
  const line = mod.quote(place.file, place.line);
  const missing = nilNameIn(reason);
  const isCertain =
    missing &&
    (missing.sort === "variable" || missing.sort === "global" || line.includes(`components.${missing.name}`));
  if (
    (world.library.kind === "built-in" && INTERFACE.test(missing?.name ?? line)) ||
    (subject && !isCertain && !/\.components\b/.test(line))
  ) {
    return gapVerdict(
      `Not checked: ${reason}, perhaps because the client here lacks a real server or screen (this is ${GAP_MARK}).`,
    );
  }
  return undefined;
}

/** Other prefabs may count on a landmark, such as a pond, to stay. */
function forcedRemoval({ place, reason, subject, wasRemoved }: Case): Verdict | undefined {
  if (!wasRemoved || !subject?.survey || subject.survey.isMortal || place.file === subject.site.file) return undefined;
  const message = `This fails once ${subject.name} is gone: ${reason}. That is harmless if nothing ever removes one.`;
  return { severity: "warning", kind: "stale-entity", message };
}

/** A mod with a kind of world of its own may never put its prefabs in a forest or a cave. */
function otherWorld({ world, reason, isOwnPrefab }: Case): Verdict | undefined {
  if (!isOwnPrefab || !ABOUT_NIL.test(reason) || /global '|variable '/.test(reason)) return undefined;
  if (world.askHost("check/inventory", "has_own_world") !== true) return undefined;
  const message = `This fails outside the mod's own kind of world, which is not tried: ${reason}.`;
  return { severity: "warning", kind: "crash", message };
}

/** Effects, projectiles and minions are handed their owner or target by the code that spawns them. */
function bareSpawn({ mod, place, reason, subject }: Case): Verdict | undefined {
  if (!subject?.survey || !ABOUT_NIL.test(reason)) return undefined;
  if (subject.survey.persists && !/fx$/.test(subject.name) && !isPreparedBySpawner(mod, subject.name)) return undefined;
  if (subject.isCharacter) return undefined;
  const missing = nilNameIn(reason);
  if (missing?.sort === "global" || missing?.sort === "variable") return undefined;
  if (missing?.sort === "field" || missing?.sort === "method") {
    const isComponent = mod.quote(place.file, place.line).includes(`components.${missing.name}`);
    if (isComponent || (subject.isOwn && !defines(mod, missing.name))) return undefined;
  }
  const message = `${subject.name} fails when spawned by itself: ${reason}. That is harmless if whatever spawns it always sets it up first.`;
  return { severity: "warning", kind: "crash", message };
}

function defines(mod: ModSource, name: string): boolean {
  if (!/^\w+$/.test(name)) return false;
  const definition = new RegExp(`\\b${name}\\s*=(?!=|\\s*nil\\b)|function\\s+[\\w.]+[.:]${name}\\b`);
  return mod.find(mod.luaFiles(), (line) => line.includes(name) && definition.test(line)) !== undefined;
}
