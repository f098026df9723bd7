/** Takes a cast of subjects through one exercise of lua/host/check/exercises.lua. */
import { TICKS_PER_SECOND } from "../../engine/clock.ts";
import type { ScriptError } from "../../errors/script-error.ts";
import { toBytes } from "../../vm/bytes.ts";
import type { WorldHost } from "../../world.ts";
import type { Bench } from "./bench.ts";
import { watchGrowth } from "./growth.ts";
import type { Subject, SubjectSurvey } from "./subjects.ts";

export const STRIDE_SECONDS = 2;

export interface Exercise {
  readonly number: number;
  readonly name: string;
  readonly doing: string;
  /** It suits every subject, and is worth running with none. */
  readonly isGeneral: boolean;
  readonly counts?: boolean;
  readonly removes?: "subject" | "others";
  readonly steps: readonly { each: boolean; wait?: number; skip?: number; leave?: boolean }[];
}

export interface Mishap {
  readonly error: ScriptError;
  /** The subject that was at work, if that is known. */
  readonly subject?: Subject;
  readonly isAfterSpawn: boolean;
}

/** A trial's script. It calls `focus` with the subject that it is about to touch, or with nothing before time passes. */
export type Script = (world: WorldHost, focus: (subject?: Subject) => void, cast: readonly Subject[]) => void;

export function exercisesOf(world: WorldHost): Exercise[] {
  return world.askHost("check/exercises", "list") as unknown as Exercise[];
}

/** Spawns the cast in a clean world, and runs the script. */
export function play(bench: Bench, cast: readonly Subject[], script: Script): Mishap | undefined {
  const world = bench.clean();
  const byGuid = new Map<number, Subject>();
  let current: Subject | undefined;
  let isAfterSpawn = false;
  const error = bench.attempt(() => {
    world.askHost("check/scene", "begin");
    for (const [index, subject] of cast.entries()) {
      current = subject;
      byGuid.set(spawn(world, subject, index + 1) ?? 0, subject);
    }
    [current, isAfterSpawn] = [undefined, true];
    script(world, (subject) => (current = subject), cast);
  });
  if (!error) return undefined;
  const { entity, location } = error.details;
  const ofFile = cast.filter(({ isOwn, site }) => isOwn && site.mod === location?.mod && site.file === location.file);
  return {
    error,
    isAfterSpawn,
    subject: current ?? byGuid.get(entity?.guid ?? -1) ?? (ofFile.length === 1 ? ofFile[0] : undefined),
  };
}

export function spawn(world: WorldHost, subject: Subject, index: number): number | undefined {
  const isServer = world.engine.role === "server";
  const guid =
    subject.isCharacter && isServer
      ? world.addPlayer(subject.name, -2, index)
      : (world.askHost("check/scene", "spawn", toBytes(subject.name)) as number | undefined);
  world.askHost("check/scene", "add_subject", guid);
  if (isServer && !subject.survey) {
    const survey = world.askHost("check/exercises", "survey", index) as unknown as SubjectSurvey;
    subject.survey = { ...survey, tags: [...(world.engine.entities.get(guid ?? -1)?.tags ?? [])] };
  }
  return guid;
}

export function scriptOf(bench: Bench, exercise: Exercise): Script {
  return (world, focus, cast) => {
    for (const [index, step] of exercise.steps.entries()) {
      if (step.leave) world.removePlayer(bench.player as number);
      for (const [place, subject] of step.each ? cast.entries() : [[-1, undefined] as const]) {
        focus(subject);
        world.askHost("check/exercises", "perform", exercise.number, index + 1, place + 1);
        focus();
        world.advance(step.wait ?? 0);
        if (exercise.counts) watchGrowth(bench, step.skip ?? 0, (seconds) => skip(world, seconds));
        else skip(world, step.skip ?? 0);
      }
    }
  };
}

/** Lets time pass in long ticks. Tasks, timers, brains and the clock keep up; little moves. */
export function skip(world: WorldHost, seconds: number): void {
  if (seconds === 0) return;
  world.askHost("check/scene", "stretch_ticks", STRIDE_SECONDS);
  for (let left = seconds; left > 0; left -= STRIDE_SECONDS) {
    world.engine.tick += STRIDE_SECONDS * TICKS_PER_SECOND - 1;
    world.tick();
  }
  world.askHost("check/scene", "stretch_ticks");
}
