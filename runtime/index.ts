export type {
  Component,
  ComponentClass,
  Entity,
  Point,
  Query,
  Reload,
  Snapshot,
  Value,
  Warning,
  World,
  WorldOptions,
} from "./api/types.ts";
export { createWorld } from "./api/world.ts";
export { ScriptError } from "./errors/script-error.ts";
export { InputError } from "./input-error.ts";
