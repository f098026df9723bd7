/** What the server tells the page. Both import these types; `commands.ts` has what the page may ask. */

export type { Command } from "./commands.ts";

export type EntityKind = "player" | "hostile" | "creature" | "item" | "thing" | "effect";

export interface Marker {
  readonly guid: number;
  readonly prefab: string;
  readonly kind: EntityKind;
  readonly x: number;
  readonly z: number;
  /** In degrees: θ faces (cos θ, −sin θ) in (x, z). */
  readonly heading: number;
  readonly radius: number;
  readonly asleep?: true;
  /** From 0 to 1; absent when unhurt. */
  readonly health?: number;
  readonly target?: number;
  readonly speech?: string;
}

export interface Lamp {
  readonly x: number;
  readonly z: number;
  readonly reach: number;
}

export type Terrain = "void" | "ocean" | "grass" | "forest" | "savanna" | "rock" | "marsh" | "dirt";

export interface MapView {
  readonly width: number;
  readonly height: number;
  readonly tileSize: number;
  /** Row by row. */
  readonly runs: readonly (readonly [terrain: Terrain, tiles: number])[];
}

export interface TreeNode {
  readonly id: string;
  readonly label: string;
  readonly status: string;
  readonly detail: string;
  readonly location: string;
  readonly children: readonly TreeNode[];
}

export interface Details {
  readonly guid: number;
  readonly prefab: string;
  readonly name: string;
  readonly x: number;
  readonly z: number;
  readonly asleep: boolean;
  readonly state?: string;
  readonly stateTags: readonly string[];
  readonly tags: readonly string[];
  readonly tree?: TreeNode;
  readonly components: readonly { readonly name: string; readonly fields: readonly (readonly [string, string])[] }[];
  readonly events: readonly { readonly tick: number; readonly name: string; readonly detail: string }[];
}

export interface Breakpoint {
  readonly on: "node" | "event";
  readonly guid: number;
  /** A node's id, or an event's name. */
  readonly name: string;
}

export interface LogLine {
  readonly id: number;
  readonly kind: "print" | "input" | "result" | "reload" | "note" | "warning" | "error";
  readonly tick: number;
  readonly text: string;
}

export interface Scene {
  readonly clock: { readonly day: number; readonly phase: string; readonly season: string };
  /** From 0 to 1. */
  readonly daylight: number;
  readonly markers: readonly Marker[];
  readonly lamps: readonly Lamp[];
  readonly selected?: Details;
}

export interface Status {
  readonly about: string;
  readonly tick: number;
  readonly paused: boolean;
  readonly speed: number;
  readonly failure?: string;
  readonly breakpoints: readonly Breakpoint[];
  /** What a long command is doing. */
  readonly busy?: string;
}

/** Each message holds only what has changed since the page's last one. */
export interface Update {
  readonly status: Status;
  readonly scene?: Scene;
  readonly map?: MapView;
  readonly prefabs?: readonly string[];
  readonly log: readonly LogLine[];
}
