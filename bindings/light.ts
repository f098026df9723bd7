import { TICK_SECONDS } from "../runtime/engine/clock.ts";
import { brightestLightAt, lightAt, reach, refreshLighting } from "../runtime/engine/light.ts";
import { RADIANS_PER_DEGREE } from "../runtime/engine/transform.ts";
import { inert, results, simulated } from "./declaration/methods.ts";
import { flag, number } from "./declaration/parameters.ts";
import type { Methods, ObjectBinding, SimulatedMethod } from "./declaration/types.ts";
import { type Having, resolveEntity } from "./entity-part.ts";

function accessors(
  title: string,
  field: "radius" | "intensity" | "falloff",
  meaning: string,
): Methods<Having<"light">> {
  return {
    [`Set${title}`]: simulated(`Sets ${meaning}.`, { takes: [number(field)] }, (_, self: Having<"light">, value) => {
      self.light[field] = value;
    }),
    [`Get${title}`]: simulated(
      `Gives ${meaning}.`,
      { returns: "number" },
      (_, self: Having<"light">) => self.light[field],
    ),
  };
}

export const light: ObjectBinding<Having<"light">> = {
  name: "Light",
  summary: "A light that an entity gives off while it is awake.",
  resolve: resolveEntity,
  methods: {
    Enable: simulated("Switches it on or off.", { takes: [flag("enabled")] }, (host, self, enabled) => {
      self.light.enabled = enabled;
      refreshLighting(host.engine, self);
    }),
    IsEnabled: simulated("Whether it is on.", { returns: "boolean" }, (_, self) => self.light.enabled),
    ...accessors("Radius", "radius", "the radius"),
    ...accessors("Intensity", "intensity", "the strength at the radius"),
    ...accessors("Falloff", "falloff", "how sharply it fades at the radius"),
    SetColour: simulated(
      "Sets the colour, whose luminance scales the strength.",
      { takes: [number("red"), number("green"), number("blue")] },
      (_, self, red, green, blue) => {
        self.light.colour = [red, green, blue];
      },
    ),
    GetColour: simulated("The colour.", { returns: "number red, number green, number blue" }, (_, self) =>
      results(...self.light.colour),
    ),
    GetCalculatedRadius: simulated("How far it reaches.", { returns: "number" }, (_, self) => reach(self.light)),
    SetDisableOnSceneRemoval: simulated(
      "Whether limbo switches it off.",
      { takes: [flag("disable")] },
      (_, self, disable) => {
        self.light.disableOnSceneRemoval = disable;
      },
    ),
    GetDisableOnSceneRemoval: simulated(
      "Whether limbo switches it off.",
      { returns: "boolean" },
      (_, self) => self.light.disableOnSceneRemoval,
    ),
    ...inert("EnableClientModulation"),
  },
};

function threshold(summary: string, field: "lightThreshold" | "darkThreshold"): SimulatedMethod<Having<"watcher">> {
  return simulated(summary, { takes: [number("level")] }, (_, { watcher }, level) => {
    watcher[field] = level;
  });
}

function timeIn(summary: string, inLight: boolean): SimulatedMethod<Having<"watcher">> {
  return simulated(summary, { returns: "number" }, ({ engine }, { watcher }) =>
    watcher.inLight === inLight ? (engine.tick - watcher.since) * TICK_SECONDS : 0,
  );
}

export const lightWatcher: ObjectBinding<Having<"watcher">> = {
  name: "LightWatcher",
  summary: "Watches the light on an entity, and pushes `enterlight` and `enterdark`.",
  resolve: resolveEntity,
  methods: {
    SetLightThresh: threshold("Sets the level at which it enters the light.", "lightThreshold"),
    SetDarkThresh: threshold("Sets the level at which it enters the dark.", "darkThreshold"),
    IsInLight: simulated("Whether it is in the light.", { returns: "boolean" }, (_, { watcher }) => watcher.inLight),
    GetLightValue: simulated("The light on it, from 0 to 1.", { returns: "number" }, ({ engine }, { x, z }) =>
      lightAt(engine, x, z),
    ),
    GetLightAngle: simulated(
      "The heading towards the strongest light.",
      { returns: "number?" },
      ({ engine }, { x, z }) => {
        const source = brightestLightAt(engine, x, z);
        return source === undefined ? null : Math.atan2(z - source.z, source.x - x) / RADIANS_PER_DEGREE;
      },
    ),
    GetTimeInLight: timeIn("The seconds since it entered the light, or 0.", true),
    GetTimeInDark: timeIn("The seconds since it entered the dark, or 0.", false),
    ...inert("SetMinLightThresh"),
  },
};
