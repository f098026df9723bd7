/** Keeps bodies apart and on their side of the shore. */
import type { Engine } from "./engine.ts";
import type { Entity } from "./entity.ts";
import { kindAt, TileKind, type TileMap } from "./map.ts";
import type { Body, Vector } from "./parts.ts";
import { entitiesWithin, squaredDistance } from "./spatial-index.ts";
import { disturb, slide } from "./transform.ts";

export interface Contact {
  readonly entity: Entity;
  /** Absent for the ground. */
  readonly other: Entity | undefined;
  /** From the other towards the entity. */
  readonly normal: Vector;
}

/** The bits of a collision mask that stop a body at the rim of its boat, and at the shore. */
const BOAT_LIMITS = 64;
const LAND_OCEAN_LIMITS = 128;
/** Overlap that is left alone, so that touching bodies come to rest. */
const SLOP = 0.01;
/** Turns a dead-centre hit aside; otherwise a creature would lean on a tree for ever. */
const GLANCE = 0.05;

function maskOf(body: Body): number {
  return body.localMask ?? body.mask;
}

/** Moves a body, sliding along any shore or edge that it may not cross. */
export function moveOnGround(engine: Engine, entity: Entity, dx: number, dz: number): void {
  if (dx === 0 && dz === 0) return;
  const { x, y, z } = entity;
  const body = entity.body as Body;
  if (entity.platform !== undefined && body.solid && (maskOf(body) & BOAT_LIMITS) !== 0) {
    moveOnDeck(engine, entity, entity.platform, dx, dz);
    return;
  }
  if (!body.solid || (maskOf(body) & LAND_OCEAN_LIMITS) === 0) {
    slide(engine, entity, x + dx, y, z + dz);
    return;
  }
  const ground = kindAt(engine.map, x, z);
  // A boat meets the shore with its rim, and anything smaller with its centre.
  const reach = entity.riders === undefined ? 0 : body.radius;
  const nextX = staysOn(engine.map, ground, x + dx + Math.sign(dx) * reach, z) ? x + dx : x;
  const nextZ = staysOn(engine.map, ground, nextX, z + dz + Math.sign(dz) * reach) ? z + dz : z;
  slide(engine, entity, nextX, y, nextZ);
}

/** A body may be beyond the rim, as after a hop aboard, but gets no further out. */
function moveOnDeck(engine: Engine, entity: Entity, platform: Entity, dx: number, dz: number): void {
  const rim = (platform.body?.radius ?? Infinity) - (entity.body as Body).radius;
  const furthest = Math.max(rim, Math.sqrt(squaredDistance(platform, entity.x, entity.z)));
  const [x, z] = [entity.x + dx - platform.x, entity.z + dz - platform.z];
  const distance = Math.sqrt(x * x + z * z);
  const scale = distance > furthest ? furthest / distance : 1;
  slide(engine, entity, platform.x + x * scale, entity.y, platform.z + z * scale);
}

function staysOn(map: TileMap, ground: TileKind, x: number, z: number): boolean {
  return ground === TileKind.Void || kindAt(map, x, z) === ground;
}

/** Pushes a body out of those it overlaps, the lighter giving way more. Returns whether it was pushed. */
export function separate(engine: Engine, entity: Entity, contacts: Contact[]): boolean {
  const body = entity.body as Body;
  if (body.radius <= 0) return false;
  let pushed = false;
  for (const other of entitiesWithin(engine, entity.x, entity.z, body.radius + engine.largestBodyRadius)) {
    const otherBody = other.body;
    if (otherBody === undefined || other === entity || !canTouch(entity, body, other, otherBody)) continue;
    const dx = entity.x - other.x;
    const dz = entity.z - other.z;
    const distance = Math.sqrt(dx * dx + dz * dz);
    const depth = body.radius + otherBody.radius - distance;
    if (depth <= SLOP) continue;

    const normal = distance > 0 ? { x: dx / distance, y: 0, z: dz / distance } : directionFor(entity);
    if (body.reportsContacts || otherBody.reportsContacts) report(contacts, { entity, other, normal });
    if (!body.solid || !otherBody.solid) continue;

    const immovable = otherBody.mass <= 0 || otherBody.pinned;
    const share = immovable ? 1 : otherBody.mass / (body.mass + otherBody.mass);
    const aside = isHeadOn(body.velocity, normal) ? GLANCE : 0;
    moveOnGround(
      engine,
      entity,
      normal.x * depth * share - normal.z * aside,
      normal.z * depth * share + normal.x * aside,
    );
    if (!immovable) {
      moveOnGround(engine, other, normal.x * depth * (share - 1), normal.z * depth * (share - 1));
      disturb(engine, other);
    }
    pushed = true;
  }
  return pushed;
}

function canTouch(entity: Entity, body: Body, other: Entity, otherBody: Body): boolean {
  return (
    (maskOf(body) & otherBody.group) !== 0 &&
    (maskOf(otherBody) & body.group) !== 0 &&
    otherBody.active &&
    otherBody.radius > 0 &&
    other.parent === undefined &&
    !other.inLimbo &&
    entity.platform !== other &&
    other.platform !== entity &&
    entity.y <= other.y + otherBody.height + 2 * otherBody.radius &&
    other.y <= entity.y + body.height + 2 * body.radius
  );
}

function isHeadOn(velocity: Vector, normal: Vector): boolean {
  const approach = -(velocity.x * normal.x + velocity.z * normal.z);
  return approach > 0 && Math.abs(velocity.x * normal.z - velocity.z * normal.x) < approach * GLANCE;
}

/** Bodies on the very same spot fan out by the golden angle, which needs no random number. */
function directionFor(entity: Entity): Vector {
  const angle = entity.guid * Math.PI * (3 - Math.sqrt(5));
  return { x: Math.cos(angle), y: 0, z: Math.sin(angle) };
}

function report(contacts: Contact[], contact: Contact): void {
  const known = contacts.some(
    ({ entity, other }) =>
      (entity === contact.entity && other === contact.other) || (entity === contact.other && other === contact.entity),
  );
  if (!known) contacts.push(contact);
}
