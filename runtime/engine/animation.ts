/** Animation timing. Nothing is stepped frame by frame: each clip is filed under the tick on which it ends. */
import type { Engine } from "./engine.ts";
import type { Entity } from "./entity.ts";
import { hash } from "./hash.ts";
import type { Animation, Clip } from "./parts.ts";

export type AnimationEvent = "animover" | "animqueueover";

/** How many frames of its current state's timeline an entity has yet to play. */
export type TimelineLeft = (entity: Entity) => number;

const ASSUMED_FRAMES = 30;
const ASSUMED_BRIEF_FRAMES = 8;
const BRIEF_NAME = /(^|_)(pre|pst|lag|hit)($|_|\d)/i;
const EPSILON = 1e-6;

export function createAnimation(): Animation {
  return {
    bank: undefined,
    bankId: 0,
    build: "",
    clip: undefined,
    queue: [],
    length: 0,
    provisional: false,
    frame: 0,
    since: 0,
    rate: 0,
    speed: 1,
    paused: false,
    done: false,
    dueTick: undefined,
  };
}

export function clipOf(name: string | number, loops: boolean): Clip {
  return { name: String(name), id: typeof name === "number" ? name >>> 0 : hash(name), loops };
}

export function play(engine: Engine, entity: Entity, clip: Clip): void {
  (entity.animation as Animation).queue.length = 0;
  begin(engine, entity, clip);
}

export function enqueue(engine: Engine, entity: Entity, clip: Clip): void {
  const animation = entity.animation as Animation;
  if (animation.clip === undefined || animation.done) begin(engine, entity, clip);
  else animation.queue.push(clip);
}

export function currentFrame(engine: Engine, animation: Animation): number {
  return animation.frame + (engine.tick - animation.since) * animation.rate;
}

export function seek(engine: Engine, entity: Entity, frame: number): void {
  const animation = entity.animation as Animation;
  animation.frame = animation.clip?.loops ? frame % animation.length : frame;
  animation.since = engine.tick;
  animation.done = false;
  schedule(engine, entity, animation);
}

/** Call after a change to the speed, the pause or the entity's sleep. */
export function retime(engine: Engine, entity: Entity): void {
  const { animation } = entity;
  if (animation === undefined) return;
  animation.frame = currentFrame(engine, animation);
  animation.since = engine.tick;
  schedule(engine, entity, animation);
}

/** The clip's length in frames. An assumed length is first stretched, so that no timeline is cut short. */
export function settledLength(engine: Engine, entity: Entity, timelineLeft: TimelineLeft): number {
  const animation = entity.animation as Animation;
  if (!animation.provisional) return animation.length;
  animation.provisional = false;
  const left = timelineLeft(entity);
  const needed = Math.ceil(currentFrame(engine, animation) + left * animation.speed - EPSILON) + 1;
  if (left > 0 && needed > animation.length) {
    animation.length = needed;
    retime(engine, entity);
  }
  return animation.length;
}

export function stepAnimations(
  engine: Engine,
  timelineLeft: TimelineLeft,
  emit: (entity: Entity, event: AnimationEvent) => void,
): void {
  // An error in a listener ends a step early, so what is overdue is looked for too.
  for (const [tick, entities] of engine.animationsDue) {
    if (tick > engine.tick) continue;
    for (let entity = entities.shift(); entity !== undefined; entity = entities.shift()) {
      const animation = entity.animation as Animation;
      if (!entity.valid || animation.dueTick !== tick) continue;
      settledLength(engine, entity, timelineLeft);
      if (animation.dueTick !== tick) continue;
      const finished = finishClip(engine, entity, animation);
      emit(entity, "animover");
      if (finished && entity.valid) emit(entity, "animqueueover");
    }
    engine.animationsDue.delete(tick);
  }
}

/** Goes on to the next clip or the next loop. Returns whether there was neither. */
function finishClip(engine: Engine, entity: Entity, animation: Animation): boolean {
  const next = animation.queue.shift();
  if (next !== undefined) begin(engine, entity, next);
  else if (animation.clip?.loops) seek(engine, entity, 0);
  else {
    animation.done = true;
    retime(engine, entity);
  }
  return animation.done;
}

function begin(engine: Engine, entity: Entity, clip: Clip): void {
  const animation = entity.animation as Animation;
  const known = engine.animationLengths.get(animation.bankId)?.get(clip.id);
  animation.clip = clip;
  animation.provisional = known === undefined;
  animation.length = Math.max(1, known ?? (BRIEF_NAME.test(clip.name) ? ASSUMED_BRIEF_FRAMES : ASSUMED_FRAMES));
  seek(engine, entity, 0);
}

function schedule(engine: Engine, entity: Entity, animation: Animation): void {
  const running = animation.clip !== undefined && !animation.done && !animation.paused && entity.awake;
  animation.rate = running ? animation.speed : 0;
  const ticksLeft = Math.ceil((animation.length - animation.frame) / animation.rate - EPSILON);
  const dueTick = animation.rate > 0 && Number.isFinite(ticksLeft) ? engine.tick + Math.max(1, ticksLeft) : undefined;
  if (dueTick === animation.dueTick) return;
  animation.dueTick = dueTick;
  if (dueTick === undefined) return;
  const entities = engine.animationsDue.get(dueTick);
  if (entities) entities.push(entity);
  else engine.animationsDue.set(dueTick, [entity]);
}
