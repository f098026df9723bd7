import { EPOCH } from "./clock.ts";
import type { Entity } from "./entity.ts";
import type { TileGroup, TileMap } from "./map.ts";
import { createNetwork, type Network } from "./network.ts";
import type { NetVariable, Vector } from "./parts.ts";
import { type Random, seedRandom } from "./random.ts";

export type Role = "server" | "client";

export interface TagFilter {
  readonly all: readonly number[];
  readonly none: readonly number[];
  readonly any: readonly number[];
}

/** The whole simulation as plain data: `structuredClone` copies a world. */
export interface Engine {
  readonly seed: number;
  readonly role: Role;
  random: Random;
  tick: number;
  timeScale: number;
  /** Real time at tick 0, in seconds since 1970. */
  readonly epoch: number;
  clockReads: number;

  nextGuid: number;
  readonly entityLimit: number;
  readonly entities: Map<number, Entity>;
  retired: Entity[];
  readonly cells: Map<number, Entity[]>;
  readonly tagNames: Map<number, string>;
  readonly tagFilters: TagFilter[];

  readonly players: Set<Entity>;
  /** Awake entities that might fall asleep. */
  readonly wakeful: Set<Entity>;
  /** Entities that are new, or have jumped, since sleep was last decided. */
  readonly unsettled: Set<Entity>;
  playersChanged: boolean;

  /** These hold awake entities only, so that a sleeping one costs nothing. */
  readonly moving: Set<Entity>;
  readonly lights: Set<Entity>;
  readonly watchers: Set<Entity>;

  largestBodyRadius: number;
  ambient: readonly [number, number, number];
  readonly creepers: Set<Entity>;
  readonly animationsDue: Map<number, Entity[]>;
  /** Frames by bank id, then by animation id. */
  readonly animationLengths: Map<number, Map<number, number>>;
  /** The prefabs and files whose animations are in that table. */
  readonly animationSources: Set<string>;

  nextNetVariable: number;
  readonly netVariables: Map<number, NetVariable>;
  readonly dirty: Set<NetVariable>;

  map: TileMap;
  /** The room of each tile, row by row. */
  readonly tileNodes: Uint16Array;
  /** How many walls stand on each unit square. */
  readonly walls: Map<number, number>;
  nextSearch: number;
  /** Finished path searches; `undefined` where there was no path. */
  readonly searches: Map<number, Vector[] | undefined>;

  /** A group's id is its index. */
  readonly tileGroups: TileGroup[];

  readonly network: Network;
  /** The pieces of text gathered while the game writes out a table. */
  saveBuffer: string[];
  /** Persistent strings. */
  readonly storage: Map<string, string>;
  /** Files that scripts wrote with `io`. */
  readonly written: Map<string, string>;
  /** What `io.write` has printed since its last line break. */
  unfinishedLine: string;
  resetRequested: boolean;
}

export interface EngineOptions {
  readonly seed: number;
  readonly role: Role;
  readonly map: TileMap;
  readonly entityLimit: number;
}

const FIRST_GUID = 100_000;

export function createEngine({ seed, role, map, entityLimit }: EngineOptions): Engine {
  return {
    seed,
    role,
    random: seedRandom(seed),
    tick: 0,
    timeScale: 1,
    epoch: EPOCH,
    clockReads: 0,
    nextGuid: FIRST_GUID,
    entityLimit,
    entities: new Map(),
    retired: [],
    cells: new Map(),
    tagNames: new Map(),
    tagFilters: [],
    players: new Set(),
    wakeful: new Set(),
    unsettled: new Set(),
    playersChanged: false,
    moving: new Set(),
    lights: new Set(),
    watchers: new Set(),
    largestBodyRadius: 0,
    ambient: [1, 1, 1],
    creepers: new Set(),
    animationsDue: new Map(),
    animationLengths: new Map(),
    animationSources: new Set(),
    nextNetVariable: 1,
    netVariables: new Map(),
    dirty: new Set(),
    map,
    tileNodes: new Uint16Array(map.tiles.length),
    walls: new Map(),
    nextSearch: 1,
    searches: new Map(),
    tileGroups: [],
    network: createNetwork(),
    saveBuffer: [],
    storage: new Map(),
    written: new Map(),
    unfinishedLine: "",
    resetRequested: false,
  };
}
