/** The spawn and live stages. */
import type { Bench } from "../dynamic/bench.ts";
import { type Exercise, exercisesOf, scriptOf } from "../dynamic/play.ts";
import { castOf, type Subject } from "../dynamic/subjects.ts";
import { type Failed, runTrial } from "../dynamic/trials.ts";
import type { Scene } from "../request.ts";
import { LibraryIndex } from "../static/library-index.ts";
import { listed, nearMiss } from "../wording.ts";

export const MOST_SPAWNED = 1000;
export const MOST_LIVE = 100;

/** Spawns every subject, and returns those that survive it, if need be with their failing statements left out. */
export function spawnAll(bench: Bench, scene: Scene): Subject[] {
  const { inquiry } = bench;
  const cast = castOf(bench.clean(), inquiry.request.prefabs);
  const subjects = cast.subjects.slice(0, MOST_SPAWNED);
  if (scene.stage === "spawn" && !scene.option) {
    inquiry.count("spawn", "prefab", subjects.filter(({ isCharacter }) => !isCharacter).length);
    inquiry.count("spawn", "character", subjects.filter(({ isCharacter }) => isCharacter).length);
    if (subjects.length < cast.subjects.length) {
      inquiry.shortfall(
        "spawn",
        `Only ${MOST_SPAWNED} of ${cast.subjects.length} prefabs were spawned; --prefab names others.`,
      );
    }
    reportUnknownHooks(bench, cast, scene);
    const named = inquiry.request.prefabs ?? [];
    inquiry.outcome.unknownPrefabs.push(...named.filter((name) => !subjects.some((subject) => subject.name === name)));
  }
  const [spawning] = exercisesOf(bench.world) as [Exercise];
  let failed = exercise(bench, scene, spawning, subjects);
  while (failed && bench.reopen()) failed = exercise(bench, scene, spawning, failed);
  return subjects.filter((subject) => subject.survey && !failed?.includes(subject));
}

export function liveWith(bench: Bench, scene: Scene, spawned: readonly Subject[]): void {
  const { inquiry } = bench;
  const interest = ({ isOwn, survey }: Subject) =>
    Number(survey?.hasBrain) * 4 + Number(isOwn) * 8 + (survey?.exercises.length ?? 0);
  const chosen = new Set(spawned.toSorted((a, b) => interest(b) - interest(a)).slice(0, MOST_LIVE));
  const subjects = spawned.filter((subject) => chosen.has(subject));
  if (subjects.length < spawned.length) {
    inquiry.shortfall("live", `Only ${MOST_LIVE} of ${spawned.length} prefabs were simulated; --prefab names others.`);
  }
  let pending = exercisesOf(bench.clean())
    .slice(1)
    .map((one) => ({ one, cast: subjects.filter(({ survey }) => survey?.exercises.includes(one.name)) }))
    .filter(({ one, cast }) => one.isGeneral || cast.length > 0);
  inquiry.count(
    "live",
    "trial",
    pending.reduce((sum, { cast }) => sum + Math.max(1, cast.length), 0),
  );
  do {
    pending = pending.flatMap(({ one, cast }) => {
      let failed = exercise(bench, scene, one, cast);
      // A flood cuts the count short, and is stopped at once.
      while (one.counts && bench.reopen()) failed = exercise(bench, scene, one, cast);
      return failed ? [{ one, cast: failed }] : [];
    });
    // What a cave shares with the forest is seen past there, and a boot of the game takes seconds.
  } while (pending.length > 0 && !(scene.location && bench.world.library.kind === "game") && bench.reopen());
}

function exercise(bench: Bench, scene: Scene, one: Exercise, cast: readonly Subject[]): Failed {
  bench.inquiry.progress(scene.stage, `${scene.option?.key ?? scene.location ?? "forest"}: ${one.name}`);
  return runTrial(bench, { scene, doing: one.doing, script: scriptOf(bench, one), removes: one.removes }, cast);
}

/** A hook on another mod's prefab is common and harmless, so only a likely slip of the mod's own name is reported. */
function reportUnknownHooks(
  { inquiry, world }: Bench,
  { subjects, unknown }: ReturnType<typeof castOf>,
  scene: Scene,
): void {
  const library = new LibraryIndex(world);
  const lacking = unknown.map(({ name }) => name).filter((name) => library.knownOfGame("prefabs", name));
  if (lacking.length > 0) {
    inquiry.shortfall(
      "spawn",
      `The built-in library lacks ${listed([...new Set(lacking)])}, so the hooks on them never ran; run with --game.`,
    );
  }
  for (const { name, site } of unknown.filter(({ name }) => !lacking.includes(name))) {
    const guess = nearMiss(
      name,
      subjects.filter(({ isOwn }) => isOwn).map((subject) => subject.name),
    );
    const message = `There is no prefab '${name}', so this hook never runs. Did you mean ${guess}?`;
    if (guess) inquiry.add({ severity: "warning", kind: "missing-prefab", message, place: site, scene });
  }
}
