import { createEngine, type Engine } from "../../runtime/engine/engine.ts";
import type { Entity } from "../../runtime/engine/entity.ts";
import { createEntity } from "../../runtime/engine/lifecycle.ts";
import { defaultMap, mapFromRows } from "../../runtime/engine/map-layouts.ts";
import type { Body } from "../../runtime/engine/parts.ts";
import { createBody } from "../../runtime/engine/physics.ts";
import { addTransform, place } from "../../runtime/engine/transform.ts";

const WORLD = 224;
const OBSTACLES = 512;
const CHARACTERS = 1024;

export function emptyEngine(rows?: string[]): Engine {
  return createEngine({ seed: 1, role: "server", map: rows ? mapFromRows(rows) : defaultMap(false), entityLimit: 1e6 });
}

export function entityAt(engine: Engine, x: number, z: number): Entity {
  const entity = createEntity(engine);
  addTransform(engine, entity);
  place(engine, entity, x, 0, z);
  return entity;
}

export function bodyAt(engine: Engine, x: number, z: number, body: Partial<Body>): Entity & { body: Body } {
  const entity = Object.assign(entityAt(engine, x, z), { body: { ...createBody(), height: 1, ...body } });
  engine.largestBodyRadius = Math.max(engine.largestBodyRadius, entity.body.radius);
  engine.moving.add(entity);
  return entity;
}

export const CREATURE = { mass: 50, radius: 0.5, damping: 5, group: CHARACTERS, mask: WORLD | OBSTACLES | CHARACTERS };
export const OBSTACLE = { mass: 0, radius: 0.5, group: OBSTACLES, mask: CHARACTERS };
