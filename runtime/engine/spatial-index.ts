/** A uniform grid over the entities that have a transform, so that a query costs the same in a world of any size. */
import type { Engine, TagFilter } from "./engine.ts";
import type { Entity } from "./entity.ts";
import { passes } from "./tags.ts";

const CELL_SIZE = 16;
/** Coordinates are clamped so that a cell's key fits 30 bits; whatever lies further out shares the rim. */
const RIM = 2 ** 14 - 1;

function column(coordinate: number): number {
  return Math.max(-RIM, Math.min(RIM, Math.floor(coordinate / CELL_SIZE))) | 0;
}

function cellKey(columnX: number, columnZ: number): number {
  return ((columnX + RIM) << 15) | (columnZ + RIM);
}

export function reindex(engine: Engine, entity: Entity): void {
  const key = cellKey(column(entity.x), column(entity.z));
  if (key === entity.cell || !entity.valid || !entity.hasTransform) return;
  unindex(engine, entity);
  entity.cell = key;
  const cell = engine.cells.get(key);
  if (cell) cell.push(entity);
  else engine.cells.set(key, [entity]);
}

export function unindex(engine: Engine, entity: Entity): void {
  if (entity.cell === undefined) return;
  const cell = engine.cells.get(entity.cell) as Entity[];
  // A new entity starts at the origin and is placed at once, so the one leaving is usually the last.
  cell.splice(cell.lastIndexOf(entity), 1);
  if (cell.length === 0) engine.cells.delete(entity.cell);
  entity.cell = undefined;
}

/** The entities within a distance of a point on the ground, in no useful order. */
export function entitiesWithin(engine: Engine, x: number, z: number, radius: number): Entity[] {
  const found: Entity[] = [];
  const left = column(x - radius);
  const right = column(x + radius);
  const top = column(z - radius);
  const bottom = column(z + radius);
  if ((right - left + 1) * (bottom - top + 1) > engine.cells.size) {
    for (const cell of engine.cells.values()) collect(cell, x, z, radius, found);
    return found;
  }
  for (let columnX = left; columnX <= right; columnX++) {
    for (let columnZ = top; columnZ <= bottom; columnZ++) {
      const cell = engine.cells.get(cellKey(columnX, columnZ));
      if (cell) collect(cell, x, z, radius, found);
    }
  }
  return found;
}

function collect(cell: readonly Entity[], x: number, z: number, radius: number, found: Entity[]): void {
  const limit = radius * radius;
  for (const entity of cell) {
    const dx = entity.x - x;
    const dz = entity.z - z;
    if (dx * dx + dz * dz <= limit) found.push(entity);
  }
}

/** Nearest first; the older of two at the same distance. */
export function findEntities(engine: Engine, x: number, z: number, radius: number, filter: TagFilter): Entity[] {
  const found = entitiesWithin(engine, x, z, radius).filter((entity) => passes(entity, filter));
  if (found.length < 2) return found;
  return found.sort((a, b) => squaredDistance(a, x, z) - squaredDistance(b, x, z) || a.guid - b.guid);
}

export function squaredDistance(entity: Entity, x: number, z: number): number {
  const dx = entity.x - x;
  const dz = entity.z - z;
  return dx * dx + dz * dz;
}
