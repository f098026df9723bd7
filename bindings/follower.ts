import type { Entity } from "../runtime/engine/entity.ts";
import { place } from "../runtime/engine/transform.ts";
import { inert, simulated } from "./declaration/methods.ts";
import { number } from "./declaration/parameters.ts";
import type { ObjectBinding } from "./declaration/types.ts";
import { resolveEntity } from "./entity-part.ts";

export const follower: ObjectBinding<Entity> = {
  name: "Follower",
  summary: "Pins an effect to a symbol of another entity's animation.",
  resolve: resolveEntity,
  methods: {
    FollowSymbol: simulated(
      "Moves an entity that has no parent to the other's position, once. A child already moves with its parent.",
      { takes: [number("guid")] },
      ({ engine }, self, guid) => {
        const leader = engine.entities.get(guid);
        if (leader !== undefined && self.parent === undefined) place(engine, self, leader.x, leader.y, leader.z);
      },
    ),
    ...inert("SetOffset StopFollowing"),
  },
};
