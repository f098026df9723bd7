import type { Engine } from "./engine.ts";
import type { Entity } from "./entity.ts";
import type { Light, LightWatcher } from "./parts.ts";
import { squaredDistance } from "./spatial-index.ts";
import { addTag, removeTag, tagId } from "./tags.ts";

export type LightEvent = "enterlight" | "enterdark";

/** The strength at which a light's reach is said to end. */
const FAINTEST = 0.075;

export function createLight(): Light {
  return { enabled: true, radius: 0, intensity: 0.5, falloff: 1, colour: [1, 1, 1], disableOnSceneRemoval: true };
}

export function createWatcher(engine: Engine): LightWatcher {
  return { lightThreshold: 0.1, darkThreshold: 0.05, inLight: true, since: engine.tick };
}

/** Call after an entity gains a light or a watcher, switches its light, wakes or sleeps. */
export function refreshLighting(engine: Engine, entity: Entity): void {
  const present = entity.valid && entity.awake;
  if (present && entity.light?.enabled) engine.lights.add(entity);
  else engine.lights.delete(entity);
  // No script sets this tag, yet FindLight and crops search for it: it is the engine's.
  if (entity.valid && entity.light?.enabled) addTag(engine, entity, "lightsource");
  else if (entity.light) removeTag(engine, entity, tagId("lightsource"));
  if (present && entity.watcher) engine.watchers.add(entity);
  else engine.watchers.delete(entity);
}

export function luminance([red, green, blue]: readonly [number, number, number]): number {
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function decay({ intensity }: Light): number {
  return Math.log(Math.min(0.99, Math.max(0.01, intensity)));
}

function steepness(light: Light): number {
  return Math.max(0.1, light.falloff) / -decay(light);
}

/** A light has full strength at its centre and `intensity` at its radius; `falloff` is how sharply it fades there. */
function strengthAt(source: Entity, x: number, z: number): number {
  const light = source.light as Light;
  if (light.radius <= 0 || light.intensity <= 0 || source.inLimbo) return 0;
  const distance = Math.sqrt(squaredDistance(source, x, z)) / light.radius;
  return luminance(light.colour) * Math.exp(decay(light) * distance ** steepness(light));
}

export function reach(light: Light): number {
  return light.radius * (Math.log(FAINTEST) / decay(light)) ** (1 / steepness(light));
}

/** From 0 to 1. Adding up stops early once the answer is known to be `enough`. */
export function lightAt(engine: Engine, x: number, z: number, enough = 1): number {
  let total = luminance(engine.ambient);
  for (const source of engine.lights) {
    if (total >= enough) break;
    total += strengthAt(source, x, z);
  }
  return Math.min(1, total);
}

export function brightestLightAt(engine: Engine, x: number, z: number): Entity | undefined {
  let brightest: Entity | undefined;
  let best = 0;
  for (const source of engine.lights) {
    const strength = strengthAt(source, x, z);
    if (strength > best) [brightest, best] = [source, strength];
  }
  return brightest;
}

export function stepWatchers(engine: Engine, emit: (entity: Entity, event: LightEvent) => void): void {
  for (const entity of engine.watchers) {
    const watcher = entity.watcher as LightWatcher;
    const value = lightAt(engine, entity.x, entity.z, Math.max(watcher.lightThreshold, watcher.darkThreshold + 0.01));
    const inLight = watcher.inLight ? value > watcher.darkThreshold : value >= watcher.lightThreshold;
    if (inLight === watcher.inLight) continue;
    watcher.inLight = inLight;
    watcher.since = engine.tick;
    emit(entity, inLight ? "enterlight" : "enterdark");
  }
}
