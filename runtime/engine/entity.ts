import type { Animation, Body, Light, LightWatcher } from "./parts.ts";

type Note = undefined | boolean | number | string | Note[] | { [key: string]: Note };

export interface Entity {
  readonly guid: number;
  name: string;
  prefab: string | undefined;
  /** False from the moment it is retired. Its parts keep answering until the next tick. */
  valid: boolean;
  /** Tag ids; see tags.ts. */
  readonly tags: Set<number>;
  parent: Entity | undefined;
  children: Entity[];
  platform: Entity | undefined;
  /** What stands on it, if it has ever been a platform. */
  riders: Set<Entity> | undefined;

  hasTransform: boolean;
  /** Relative to the parent, if there is one. */
  localX: number;
  localY: number;
  localZ: number;
  x: number;
  y: number;
  z: number;
  /** In degrees, relative to the parent. Heading θ moves along (cos θ, −sin θ) in (x, z). */
  rotation: number;
  scale: readonly [number, number, number];
  /** Its cell in the spatial index, if it is there. */
  cell: number | undefined;

  /** A new entity counts as awake until it is told which it is. */
  awake: boolean;
  sleepAnnounced: boolean;
  canSleep: boolean;
  inLimbo: boolean;
  shown: boolean;

  body: Body | undefined;
  animation: Animation | undefined;
  light: Light | undefined;
  watcher: LightWatcher | undefined;
  creepRadius: number;
  netVariables: number[];
  /** What parts with no simulation remember, such as the sounds that are playing. */
  notes: Map<string, Note> | undefined;
}

const UNIT_SCALE = [1, 1, 1] as const;

/** An entity that belongs to no engine yet. Every field is set here, so that all entities share one shape. */
export function blankEntity(guid: number): Entity {
  return {
    guid,
    name: "",
    prefab: undefined,
    valid: false,
    tags: new Set(),
    parent: undefined,
    children: [],
    platform: undefined,
    riders: undefined,
    hasTransform: false,
    localX: 0,
    localY: 0,
    localZ: 0,
    x: 0,
    y: 0,
    z: 0,
    rotation: 0,
    scale: UNIT_SCALE,
    cell: undefined,
    awake: true,
    sleepAnnounced: false,
    canSleep: true,
    inLimbo: false,
    shown: true,
    body: undefined,
    animation: undefined,
    light: undefined,
    watcher: undefined,
    creepRadius: 0,
    netVariables: [],
    notes: undefined,
  };
}

export function isVisible(entity: Entity): boolean {
  return entity.shown && (entity.parent === undefined || isVisible(entity.parent));
}

export function rootOf(entity: Entity): Entity {
  return entity.parent === undefined ? entity : rootOf(entity.parent);
}
