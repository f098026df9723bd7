import type { Entity } from "../runtime/engine/entity.ts";
import { place, rotate } from "../runtime/engine/transform.ts";
import { answers, inert, missing, results, simulated } from "./declaration/methods.ts";
import { number, POINT, POINT_RESULTS } from "./declaration/parameters.ts";
import type { ObjectBinding, SimulatedMethod } from "./declaration/types.ts";
import { pointResults, resolveEntity } from "./entity-part.ts";

export const setPosition: SimulatedMethod<Entity> = simulated(
  "Puts the entity at a point, relative to its parent if it has one.",
  { takes: POINT },
  (host, self, x, y, z) => place(host.engine, self, x, y, z),
);

export const offsetPosition: SimulatedMethod<Entity> = simulated(
  "Shifts the entity at once.",
  { takes: POINT },
  (host, self, x, y, z) => place(host.engine, self, self.localX + x, self.localY + y, self.localZ + z),
);

const setRotation: SimulatedMethod<Entity> = simulated(
  "Sets the heading in degrees: θ faces (cos θ, −sin θ) in (x, z).",
  { takes: [number("degrees")] },
  (host, self, degrees) => rotate(host.engine, self, degrees),
);

const heading: SimulatedMethod<Entity> = simulated(
  "Its heading in degrees.",
  { returns: "number" },
  (_, self) => self.rotation,
);

const worldPosition: SimulatedMethod<Entity> = simulated(
  "Its position in the world.",
  { returns: POINT_RESULTS },
  (_, self) => pointResults(self),
);

export const transform: ObjectBinding<Entity> = {
  name: "Transform",
  summary: "An entity's position, heading and scale.",
  resolve: resolveEntity,
  methods: {
    SetPosition: setPosition,
    OffsetPosition: offsetPosition,
    GetWorldPosition: worldPosition,
    GetPredictionPosition: worldPosition,
    GetLocalPosition: simulated("Its position relative to its parent.", { returns: POINT_RESULTS }, (_, self) =>
      results(self.localX, self.localY, self.localZ),
    ),
    SetRotation: setRotation,
    LoadRotation: setRotation,
    GetRotation: heading,
    GetFacingRotation: heading,
    SetScale: simulated(
      "Sets its scale, which also scales its motor's speed.",
      { takes: POINT },
      (_, self, x, y, z) => {
        self.scale = [x, y, z];
      },
    ),
    GetScale: simulated("Its scale.", { returns: POINT_RESULTS }, (_, self) => results(...self.scale)),
    SetFromProxy: simulated(
      "Copies another entity's position, heading and scale.",
      { takes: [number("guid")] },
      ({ engine }, self, guid) => {
        const proxy = engine.entities.get(guid);
        if (proxy === undefined) return;
        self.scale = proxy.scale;
        rotate(engine, self, proxy.rotation);
        place(engine, self, proxy.x, proxy.y, proxy.z);
      },
    ),
    GetFacing: answers(3),
    ...missing("GetHistoryData"),
    ...inert(`SetNoFaced SetTwoFaced SetFourFaced SetSixFaced SetEightFaced SetPredictedNoFaced SetPredictedTwoFaced
      SetPredictedFourFaced SetPredictedSixFaced SetPredictedEightFaced ClearPredictedFacingModel
      ClearTransformationHistory SetInterpolateRotation SetIsOnPlatform UpdateTransform`),
  },
};
