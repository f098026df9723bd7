import type { Entity, Point, Query, World } from "../api/types.ts";
import { TICK_SECONDS, ticksIn } from "../engine/clock.ts";

export interface VivariumMatchers<Result> {
  toHaveTag(tag: string): Result;
  toHaveComponent(name: string): Result;
  /** The entity's stategraph is in this state. */
  toBeInState(name: string): Result;
  /** The running branch of the entity's brain has a node with this label. */
  toBeRunning(label: string): Result;
  /** The entity is no further than `distance` from a point or another entity. */
  toBeWithin(distance: number, of: Point | Entity): Result;
  /** The world holds exactly `count` such entities, or at least one if no count is given. */
  toHaveEntity(wanted: string | Query, count?: number): Result;
  /** Advances the world until the condition holds, for at most `seconds` of game time. */
  toReach(condition: () => boolean, seconds?: number): Result;
}

interface Verdict {
  readonly pass: boolean;
  readonly message: () => string;
}

function verdict(pass: boolean, subject: string, wish: string, fact: string): Verdict {
  return { pass, message: () => `expected ${subject} ${pass ? "not " : ""}to ${wish}, but ${fact}` };
}

/** A wrong subject throws, so that `.not` cannot make it pass. */
function onEntity(received: unknown, wish: string, judge: (entity: Entity) => [pass: boolean, fact: string]): Verdict {
  const entity = received as Entity | undefined;
  if (typeof entity?.hasComponent !== "function") throw new TypeError(`expected an entity, not ${String(received)}`);
  const [pass, fact] = entity.isValid ? judge(entity) : [false, "it has been removed"];
  return verdict(pass, `<${entity.prefab ?? "entity"} ${entity.guid}>`, wish, fact);
}

function asWorld(received: unknown): World {
  if (typeof (received as World | undefined)?.advanceUntil === "function") return received as World;
  throw new TypeError(`expected a world, not ${String(received)}`);
}

export const matchers = {
  toHaveTag: (received: unknown, tag: string) =>
    onEntity(received, `have the tag ${tag}`, (entity) => [entity.hasTag(tag), `it has: ${entity.tags.join(", ")}`]),

  toHaveComponent: (received: unknown, name: string) =>
    onEntity(received, `have the component ${name}`, (entity) =>
      entity.hasComponent(name) ? [true, "it has"] : [false, "it has not"],
    ),

  toBeInState: (received: unknown, name: string) =>
    onEntity(received, `be in the state ${name}`, ({ state }) => [
      state === name,
      state === undefined ? "it has no stategraph" : `it is in ${state}`,
    ]),

  toBeRunning: (received: unknown, label: string) =>
    onEntity(received, `be running ${label}`, ({ branch }) => [
      branch.includes(label),
      `it is running ${branch.join(" > ") || "nothing"}`,
    ]),

  toBeWithin(received: unknown, distance: number, of: Point | Entity): Verdict {
    const { x, z } = "position" in of ? of.position : of;
    return onEntity(received, `be within ${distance} of (${x.toFixed(1)}, ${z.toFixed(1)})`, ({ position }) => {
      const actual = Math.hypot(position.x - x, position.z - z);
      return [actual <= distance, `it is ${actual.toFixed(2)} away`];
    });
  },

  toHaveEntity(received: unknown, wanted: string | Query, count?: number): Verdict {
    const { length } = asWorld(received).find(typeof wanted === "string" ? { prefab: wanted } : wanted);
    const wish = `have ${count ?? "any"} of ${JSON.stringify(wanted)}`;
    return verdict(count === undefined ? length > 0 : length === count, "the world", wish, `it has ${length}`);
  },

  toReach(received: unknown, condition: () => boolean, seconds = 30): Verdict {
    const world = asWorld(received);
    let ticks = 0;
    let pass = condition();
    for (; !pass && ticks < ticksIn(seconds); ticks++) {
      world.advance(TICK_SECONDS);
      pass = condition();
    }
    const fact = pass ? `it did after ${(ticks * TICK_SECONDS).toFixed(2)} s` : "it never did";
    return verdict(!!pass, "the world", `reach the condition within ${seconds} s`, fact);
  },
};
