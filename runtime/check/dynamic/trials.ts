/** Runs subjects together for speed, and apart when something fails, so that each fault has its own small scene. */
import type { Scene } from "../request.ts";
import type { Bench } from "./bench.ts";
import { type Mishap, play, type Script } from "./play.ts";
import type { Subject } from "./subjects.ts";

const BATCH_SIZE = 20;

export interface Trial {
  readonly scene: Scene;
  /** Finishes "while …". */
  readonly doing: string;
  readonly script: Script;
  readonly removes?: "subject" | "others";
  /** All the subjects must be in one world. */
  readonly isWhole?: boolean;
}

/** Who was left waiting: the subjects that failed, or `undefined` if none did. An empty list is the world itself. */
export type Failed = Subject[] | undefined;

/** Runs a trial on all the subjects, or on the bare world if there are none. */
export function runTrial(bench: Bench, trial: Trial, subjects: readonly Subject[]): Failed {
  const { inquiry } = bench;
  const seen = new Set<string>();
  let failed: Failed;

  function run(cast: readonly Subject[]): Mishap | undefined {
    const [only] = cast.length === 1 ? cast : [];
    const prefabs = only && [only.name];
    const when =
      cast.length === 0 ? `with no prefab of the mod about` : `${only ? `to ${only.name} ` : ""}while ${trial.doing}`;
    bench.scene = { ...trial.scene, prefabs, when };
    return play(bench, cast, trial.script);
  }

  function record(mishap: Mishap, cast: readonly Subject[]): void {
    const subject = cast.length === 1 ? cast[0] : mishap.subject;
    const removed = mishap.isAfterSpawn ? trial.removes : undefined;
    const scene =
      mishap.isAfterSpawn || !subject ? bench.scene : { ...bench.scene, when: `while spawning ${subject.name}` };
    bench.blame(mishap.error, { scene, subject, isAfterSpawn: mishap.isAfterSpawn, removed });
    seen.add(signatureOf(mishap));
    failed = [...(failed ?? []), ...cast];
  }

  function isolate(cast: readonly Subject[]): void {
    if (!bench.isReady || !inquiry.hasTimeFor(trial.scene.stage, "the trials")) return;
    const mishap = run(cast);
    if (!mishap) return;
    const { subject } = mishap;
    const others = cast.filter((other) => other !== subject);
    if (subject && (cast.length === 1 || seen.has(signatureOf(mishap)))) {
      if (cast.length === 1) record(mishap, cast);
      else failed = [...(failed ?? []), subject];
    } else {
      const [scene, { origin }] = [bench.scene, bench];
      const suspects = subject ? [subject] : [];
      // A limit takes seconds to reach, so that is not tried twice.
      const alone = cast.length === 0 || mishap.error.details.hitLimit ? undefined : run(suspects);
      if (alone) record(alone, suspects);
      if (alone && !subject) failed = [...(failed ?? []), ...cast];
      if (!alone && !subject && cast.length > 1 && !mishap.error.details.hitLimit) {
        const before = failed?.length;
        isolate(cast.slice(0, cast.length >> 1));
        isolate(cast.slice(cast.length >> 1));
        if (failed?.length !== before) return;
      }
      if (!alone || signatureOf(alone) !== signatureOf(mishap)) {
        [bench.scene, bench.origin] = [scene, origin];
        record(mishap, subject ? suspects : cast);
      }
    }
    if (subject && others.length > 0) isolate(others);
  }

  const size = trial.isWhole ? subjects.length + 1 : BATCH_SIZE;
  for (let first = 0; first === 0 || first < subjects.length; first += size)
    isolate(subjects.slice(first, first + size));
  return failed && [...new Set(failed)];
}

function signatureOf({ error: { details } }: Mishap): string {
  return JSON.stringify([details.location, details.reason.replace(/\d+/g, "")]);
}
