import type { Engine } from "./engine.ts";
import type { Entity } from "./entity.ts";
import type { Vector } from "./parts.ts";
import { reindex } from "./spatial-index.ts";

export const RADIANS_PER_DEGREE = Math.PI / 180;

export function addTransform(engine: Engine, entity: Entity): void {
  entity.hasTransform = true;
  reindex(engine, entity);
}

/** Moves an entity by a small step, as physics does. */
export function slide(engine: Engine, entity: Entity, x: number, y: number, z: number): void {
  if (entity.riders !== undefined) carry(engine, entity.riders, x - entity.localX, z - entity.localZ);
  entity.localX = x;
  entity.localY = y;
  entity.localZ = z;
  updateWorldPosition(engine, entity);
}

function carry(engine: Engine, riders: Set<Entity>, dx: number, dz: number): void {
  for (const rider of riders) {
    if (rider.parent === undefined) slide(engine, rider, rider.x + dx, rider.y, rider.z + dz);
  }
}

/** A rider keeps its place in the world, and from then on moves with the platform. A platform rides on nothing. */
export function setPlatform(entity: Entity, platform: Entity | undefined): void {
  entity.platform?.riders?.delete(entity);
  entity.platform = platform;
  if (platform === undefined || platform === entity || entity.riders?.size) return;
  platform.riders ??= new Set();
  platform.riders.add(entity);
}

/** Puts an entity anywhere, so its sleep and its overlaps need another look. */
export function place(engine: Engine, entity: Entity, x: number, y: number, z: number): void {
  slide(engine, entity, x, y, z);
  if (!entity.valid) return;
  engine.unsettled.add(entity);
  if (engine.players.has(entity)) engine.playersChanged = true;
  disturb(engine, entity);
}

/** Has physics look at a body on the next step. */
export function disturb(engine: Engine, entity: Entity): void {
  if (entity.body !== undefined && entity.awake && entity.valid) engine.moving.add(entity);
}

export function rotate(engine: Engine, entity: Entity, degrees: number): void {
  entity.rotation = degrees;
  for (const child of entity.children) updateWorldPosition(engine, child);
}

/** The entity keeps its local position, as in the game, and so moves with a change of parent. */
export function setParent(engine: Engine, entity: Entity, parent: Entity | undefined): void {
  if (entity.parent === parent) return;
  entity.parent?.children.splice(entity.parent.children.indexOf(entity), 1);
  entity.parent = parent;
  parent?.children.push(entity);
  place(engine, entity, entity.localX, entity.localY, entity.localZ);
}

export function isWithin(entity: Entity | undefined, ancestor: Entity): boolean {
  return entity !== undefined && (entity === ancestor || isWithin(entity.parent, ancestor));
}

export function worldRotation(entity: Entity): number {
  return entity.rotation + (entity.parent === undefined ? 0 : worldRotation(entity.parent));
}

export function localToWorld(entity: Entity, x: number, y: number, z: number): Vector {
  const angle = worldRotation(entity) * RADIANS_PER_DEGREE;
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const [scaleX, scaleY, scaleZ] = entity.scale;
  return {
    x: entity.x + x * scaleX * cos + z * scaleZ * sin,
    y: entity.y + y * scaleY,
    z: entity.z - x * scaleX * sin + z * scaleZ * cos,
  };
}

export function worldToLocal(entity: Entity, x: number, y: number, z: number): Vector {
  const angle = worldRotation(entity) * RADIANS_PER_DEGREE;
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const dx = x - entity.x;
  const dz = z - entity.z;
  const [scaleX, scaleY, scaleZ] = entity.scale;
  return { x: (dx * cos - dz * sin) / scaleX, y: (y - entity.y) / scaleY, z: (dx * sin + dz * cos) / scaleZ };
}

function updateWorldPosition(engine: Engine, entity: Entity): void {
  const { parent, localX, localY, localZ } = entity;
  if (parent === undefined) {
    entity.x = localX;
    entity.y = localY;
    entity.z = localZ;
  } else {
    // Most children, such as carried items, sit right on their parent.
    const at = localX === 0 && localY === 0 && localZ === 0 ? parent : localToWorld(parent, localX, localY, localZ);
    entity.x = at.x;
    entity.y = at.y;
    entity.z = at.z;
  }
  reindex(engine, entity);
  for (const child of entity.children) updateWorldPosition(engine, child);
}
