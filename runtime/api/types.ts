/** The public API's types. Whatever is named here is kept in every later release. */
import type { SourceLocation } from "../errors/script-error.ts";
import type { Limits } from "../limits.ts";

/**
 * A value on its way to or from Lua. Tables are copied: a sequence is an array, and any other an object.
 * `undefined` is nil, and stands in for a function or userdata.
 */
export type Value =
  undefined | boolean | number | string | Entity | readonly Value[] | { readonly [key: string]: Value };

export interface Point {
  readonly x: number;
  readonly z: number;
}

/** A class whose methods and fields Lua sees as a component's. It is made by `inst:AddComponent(name)`. */
export type ComponentClass = new (entity: Entity) => object;

export interface Warning {
  readonly kind: string;
  readonly message: string;
  readonly location?: SourceLocation;
}

export interface WorldOptions {
  /** Each is a mod's folder or a folder of mods. */
  readonly mods?: readonly string[];
  /** Mod options, keyed by `KEY` or `MOD.KEY`. */
  readonly config?: Readonly<Record<string, boolean | number | string>>;
  readonly seed?: number;
  /** The game's own scripts: a folder, scripts.zip, an install, or "auto". */
  readonly game?: string;
  readonly vm?: "fengari" | "lua51";
  /** Rows of tiles, centred on the origin: `.` grass, `f` forest, `s` savanna, `r` rock, `m` marsh, `d` dirt, `~` ocean, `#` void. */
  readonly map?: readonly string[];
  readonly location?: "forest" | "cave";
  /** World settings under the game's names, such as `{ day: "onlynight" }`. */
  readonly settings?: Readonly<Record<string, string>>;
  /** A save file to start from. */
  readonly load?: string;
  /** Components that must exist while mods and the save load. */
  readonly components?: Readonly<Record<string, ComponentClass>>;
  readonly limits?: Partial<Limits>;
  /** Takes each line that Lua prints, in place of stdout. */
  readonly onPrint?: (line: string) => void;
  readonly onWarning?: (warning: Warning) => void;
}

export interface Query {
  readonly prefab?: string;
  /** It must have all of these. */
  readonly tags?: readonly string[];
  /** Only entities within a radius of a point, nearest first. Otherwise the oldest come first. */
  readonly near?: Point & { readonly radius: number };
}

export interface Snapshot {
  /** Puts the world back as it was, any number of times. State kept in TypeScript is not part of it. */
  restore(): void;
}

export interface Reload {
  /** `patch` changed code in place; `full` loaded the mods afresh; `none` found no running code to change. */
  readonly kind: "none" | "patch" | "full";
  /** Files as `MOD/PATH`, and mods that came or went as `MOD/`. */
  readonly changed: readonly string[];
  /** How many entities got new code or, in a full reload, carried over. */
  readonly entities: number;
  readonly milliseconds: number;
  /** What could not carry over. */
  readonly warnings: readonly string[];
}

/** Methods throw `ScriptError` when Lua fails, and `InputError` for bad input. */
export interface World {
  /** Seconds of game time since the world started. */
  readonly time: number;
  spawn(prefab: string, at?: Point): Entity;
  /** While a player is in the world, entities far from every player sleep. */
  addPlayer(character?: string, at?: Point): Entity;
  find(query?: Query): Entity[];
  advance(seconds: number): void;
  /** Ticks until the condition holds, and returns the seconds taken. Throws after `timeout` seconds of game time. */
  advanceUntil(condition: () => boolean, timeout?: number): number;
  /** Runs Lua in the global environment, with `args` as `...`, and gives its first result. */
  evaluate(code: string, ...args: Value[]): Value;
  defineComponent(name: string, component: ComponentClass): void;
  /** Shows an object to Lua as a global. On Fengari Lua can reach all of JavaScript through it: use trusted mods only. */
  expose(name: string, object: object): void;
  save(path: string): void;
  snapshot(): Snapshot;
  /**
   * Applies what has changed in the mods' files, keeping the world, and the entities and components that you hold.
   * An edit that makes it throw is left out, and the old code runs on.
   */
  reload(): Reload;
  dispose(): void;
}

export interface Entity {
  /** It changes in a full reload. */
  readonly guid: number;
  readonly prefab: string | undefined;
  /** False once it has been removed. */
  readonly isValid: boolean;
  readonly position: Point & { readonly y: number };
  /** Sorted. */
  readonly tags: readonly string[];
  /** Its stategraph's current state. */
  readonly state: string | undefined;
  /** The labels of its brain's running branch, from the root down. */
  readonly branch: readonly string[];
  hasTag(tag: string): boolean;
  hasComponent(name: string): boolean;
  /** Throws if it has no such component. */
  component(name: string): Component;
  addComponent(name: string): Component;
  /** Listens for an event, until the function that it returns is called. */
  on(event: string, listener: (data: Value) => void): () => void;
  push(event: string, data?: Value): void;
  teleport(to: Point): void;
  /** Removes it from the world; a player leaves. */
  remove(): void;
}

export interface Component {
  /** Calls a method and gives its first result. */
  call(method: string, ...args: Value[]): Value;
  get(field: string): Value;
  set(field: string, value: Value): void;
}
