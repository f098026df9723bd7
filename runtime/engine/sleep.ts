/** Entities far from every player sleep. With no player in the world, everything is awake. */
import { retime } from "./animation.ts";
import type { Engine } from "./engine.ts";
import { type Entity, rootOf } from "./entity.ts";
import { refreshLighting } from "./light.ts";
import { entitiesWithin, squaredDistance } from "./spatial-index.ts";
import { disturb } from "./transform.ts";

const WAKE_DISTANCE = 64;
const SLEEP_DISTANCE = 76.8;
/** Walking covers little ground in this many ticks; a jump is looked at on the next tick. */
const SURVEY_INTERVAL = 10;

/** Calls `announce` for each entity that wakes or sleeps, and once for each new one. */
export function stepSleep(engine: Engine, announce: (entity: Entity) => void): void {
  if (engine.playersChanged || (engine.players.size > 0 && engine.tick % SURVEY_INTERVAL === 0)) survey(engine);
  if (engine.unsettled.size === 0) return;
  // A copy: whatever is spawned by these announcements waits for the next tick.
  for (const entity of [...engine.unsettled]) settle(engine, entity, announce);
}

/** Marks the entities whose state may be wrong. Sleepers out of a player's reach are never looked at. */
function survey(engine: Engine): void {
  engine.playersChanged = false;
  const wrong: Entity[] = [];
  for (const entity of engine.wakeful) if (!shouldBeAwake(engine, entity)) wrong.push(entity);
  const nearby =
    engine.players.size === 0
      ? [engine.entities.values()]
      : Array.from(engine.players, ({ x, z }) => entitiesWithin(engine, x, z, WAKE_DISTANCE));
  for (const entities of nearby) {
    for (const entity of entities) if (!entity.awake && entity.valid) wrong.push(entity);
  }
  for (const entity of wrong.sort((a, b) => a.guid - b.guid)) engine.unsettled.add(entity);
}

function settle(engine: Engine, entity: Entity, announce: (entity: Entity) => void): void {
  engine.unsettled.delete(entity);
  if (!entity.valid) return;
  const awake = shouldBeAwake(engine, entity);
  if (awake && entity.canSleep && entity.parent === undefined) engine.wakeful.add(entity);
  else engine.wakeful.delete(entity);
  if (awake === entity.awake && entity.sleepAnnounced) return;

  entity.awake = awake;
  entity.sleepAnnounced = true;
  if (awake) disturb(engine, entity);
  else engine.moving.delete(entity);
  retime(engine, entity);
  refreshLighting(engine, entity);
  announce(entity);
  for (const child of [...entity.children]) settle(engine, child, announce);
}

function shouldBeAwake(engine: Engine, entity: Entity): boolean {
  const root = rootOf(entity);
  if (engine.players.size === 0 || !entity.canSleep || !root.canSleep || !root.hasTransform) return true;
  const limit = root.awake && root.sleepAnnounced ? SLEEP_DISTANCE : WAKE_DISTANCE;
  for (const player of engine.players) {
    if (squaredDistance(root, player.x, player.z) <= limit * limit) return true;
  }
  return false;
}
