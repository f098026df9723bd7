import { realSeconds, TICK_SECONDS } from "../runtime/engine/clock.ts";
import type { Engine } from "../runtime/engine/engine.ts";
import { createEntity } from "../runtime/engine/lifecycle.ts";
import { lightAt } from "../runtime/engine/light.ts";
import { isInPolygon } from "../runtime/engine/polygon.ts";
import { LimitError } from "../runtime/vm/errors.ts";
import type { LuaRef } from "../runtime/vm/vm.ts";
import { learnAnimations } from "./animation-files.ts";
import { results, simulated } from "./declaration/methods.ts";
import { number, optional, POINT, polygon, string } from "./declaration/parameters.ts";
import type { ObjectBinding, SimulatedMethod } from "./declaration/types.ts";
import { simServices } from "./services/sim-services.ts";
import { simQueries } from "./sim-queries.ts";
import { simStorage } from "./sim-storage.ts";

const COLOUR = [number("red"), number("green"), number("blue")] as const;
const FULL_CHANNEL = 255;

const currentTick: SimulatedMethod<Engine> = simulated(
  "The ticks since the world started.",
  { returns: "integer" },
  (_, engine) => engine.tick,
);

export const sim: ObjectBinding<Engine> = {
  name: "Sim",
  singleton: "TheSim",
  summary: "The simulation as a whole.",
  resolve: (host) => host.engine,
  methods: {
    ...simServices,
    ...simQueries,
    ...simStorage,

    CreateEntity: simulated("Makes a bare entity.", { returns: "Entity" }, (host, engine) => {
      if (engine.entities.size >= engine.entityLimit) {
        throw new LimitError(`the world reached the limit of ${engine.entityLimit} entities`, host.vm.stack());
      }
      return host.giving(host.newHandle("Entity", createEntity(engine).guid));
    }),
    SpawnPrefab: simulated(
      "Spawns through the scripts' `SpawnPrefabFromSim`. Skins are ignored.",
      { takes: [string("prefab")], returns: "integer? guid" },
      (host, _, prefab) => {
        learnAnimations(host, prefab);
        const { vm } = host;
        const [guid] = vm.call(host.giving(vm.get(vm.globals, "SpawnPrefabFromSim")) as LuaRef, prefab);
        return guid ?? -1;
      },
    ),

    GetTick: currentTick,
    GetStaticTick: currentTick,
    GetStep: currentTick,
    GetTickTime: simulated("The length of a tick in seconds.", { returns: "number" }, () => TICK_SECONDS),
    GetRealTime: simulated(
      "Milliseconds since the world started, by the simulation's clock.",
      { returns: "number" },
      (_, engine) => realSeconds(engine) * 1000,
    ),
    SetTimeScale: simulated(
      "Records the time scale. Every tick stays 1/30 s.",
      { takes: [number("scale")] },
      (_, engine, scale) => {
        engine.timeScale = scale;
      },
    ),
    GetTimeScale: simulated("The time scale.", { returns: "number" }, (_, engine) => engine.timeScale),
    Reset: simulated("Asks the host to restart the world.", {}, (_, engine) => {
      engine.resetRequested = true;
    }),

    SetAmbientColour: simulated(
      "Sets the light that is everywhere, from 0 to 1.",
      { takes: COLOUR },
      (_, engine, ...colour) => {
        engine.ambient = colour;
      },
    ),
    GetAmbientColour: simulated(
      "The light that is everywhere, from 0 to 255.",
      { returns: "number red, number green, number blue" },
      (_, { ambient }) => results(...ambient.map((channel) => channel * FULL_CHANNEL)),
    ),
    GetLightAtPoint: simulated(
      "The light at a point, from 0 to 1. It may stop counting once it has `enough`.",
      { takes: [...POINT, optional(number("enough"))], returns: "number" },
      (_, engine, x, _y, z, enough) => lightAt(engine, x, z, enough),
    ),
    WorldPointInPoly: simulated(
      "Whether a point is inside a polygon.",
      { takes: [number("x"), number("z"), polygon], returns: "boolean" },
      (_, _engine, x, z, corners) => isInPolygon(corners, x, z),
    ),
  },
};
