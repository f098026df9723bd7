import type { Engine } from "../runtime/engine/engine.ts";
import type { Entity } from "../runtime/engine/entity.ts";
import { squaredDistance } from "../runtime/engine/spatial-index.ts";
import { answers, inert, missing, simulated } from "./declaration/methods.ts";
import { number, POINT } from "./declaration/parameters.ts";
import type { ObjectBinding } from "./declaration/types.ts";
import { resolveEntity } from "./entity-part.ts";

function covers(source: Entity, x: number, z: number): boolean {
  return squaredDistance(source, x, z) <= source.creepRadius ** 2;
}

export const groundCreep: ObjectBinding<Engine> = {
  name: "GroundCreep",
  summary: "The webbing on the ground: `TheWorld.GroundCreep`.",
  resolve: (host) => host.engine,
  methods: {
    OnCreep: simulated("Whether a point is on creep.", { takes: POINT, returns: "boolean" }, (_, engine, x, _y, z) => {
      for (const source of engine.creepers) if (covers(source, x, z)) return true;
      return false;
    }),
    GetTriggeredCreepSpawners: simulated(
      "The entities whose creep covers a point.",
      { takes: POINT, returns: "EntityScript[]" },
      (host, engine, x, _y, z) =>
        [...engine.creepers]
          .filter((source) => covers(source, x, z))
          .flatMap(({ guid }) => host.instanceOf(guid) ?? []),
    ),
    GetAsString: answers(""),
    ...inert("AddRenderLayer FastForward SetFromString SetMaxRadius SetUpdateInterval"),
    ...missing("TriggerCreepSpawners"),
  },
};

export const groundCreepEntity: ObjectBinding<Entity> = {
  name: "GroundCreepEntity",
  summary: "The creep round an entity. It spreads and withers at once.",
  resolve: resolveEntity,
  methods: {
    SetRadius: simulated("Sets how far it spreads.", { takes: [number("radius")] }, ({ engine }, self, radius) => {
      self.creepRadius = radius;
      if (radius > 0 && self.valid) engine.creepers.add(self);
      else engine.creepers.delete(self);
    }),
  },
};
