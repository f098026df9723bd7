/** Moves the bodies that have a reason to move. A body at rest is not visited. */
import { TICK_SECONDS } from "./clock.ts";
import { type Contact, moveOnGround, separate } from "./collisions.ts";
import type { Engine } from "./engine.ts";
import type { Entity } from "./entity.ts";
import type { Body } from "./parts.ts";
import { RADIANS_PER_DEGREE, slide } from "./transform.ts";

const GRAVITY = 30;
/** Slower than this, a bounce or a slide ends. */
const REST_SPEED = 0.05;
const LEAST_BOUNCE = 2;
/** A longer stride could carry a body through a wall. */
const LONGEST_STRIDE = 0.4;
const MOST_STRIDES = 16;

export function createBody(): Body {
  return {
    mass: 0,
    pinned: false,
    radius: 0,
    height: 0,
    friction: 0.5,
    damping: 0,
    restitution: 0,
    group: 0,
    mask: 0,
    localMask: undefined,
    active: true,
    solid: true,
    reportsContacts: false,
    motor: { x: 0, y: 0, z: 0 },
    motorOverride: undefined,
    external: { x: 0, y: 0, z: 0 },
    velocity: { x: 0, y: 0, z: 0 },
  };
}

/** Advances one tick, and returns the contacts of the bodies that asked to hear of them. */
export function stepPhysics(engine: Engine): Contact[] {
  const contacts: Contact[] = [];
  // A copy, since a push adds the pushed body to the set.
  for (const entity of [...engine.moving]) {
    const body = entity.body as Body;
    const free = body.active && body.mass > 0 && !body.pinned && entity.parent === undefined && !entity.inLimbo;
    if (!(free && stepBody(engine, entity, body, contacts))) engine.moving.delete(entity);
  }
  return contacts;
}

/** Returns whether the body needs another step. */
function stepBody(engine: Engine, entity: Entity, body: Body, contacts: Contact[]): boolean {
  const { velocity, external } = body;
  const driven = drive(entity, body);
  if (!driven) coast(entity, body);
  if (entity.y > 0 || velocity.y !== 0) fall(engine, entity, body, contacts);

  const dx = (velocity.x + external.x) * TICK_SECONDS;
  const dz = (velocity.z + external.z) * TICK_SECONDS;
  const strides = Math.min(MOST_STRIDES, Math.ceil(Math.sqrt(dx * dx + dz * dz) / LONGEST_STRIDE) || 1);
  let pushed = false;
  for (let stride = 0; stride < strides; stride++) {
    moveOnGround(engine, entity, dx / strides, dz / strides);
    pushed = separate(engine, entity, contacts) || pushed;
  }
  return driven || pushed || dx !== 0 || dz !== 0 || entity.y > 0 || velocity.y !== 0;
}

/** A running motor sets the velocity outright. As in the game, a scaled entity moves faster by its scale. */
function drive(entity: Entity, body: Body): boolean {
  const motor = body.motorOverride ?? body.motor;
  if (motor.x === 0 && motor.y === 0 && motor.z === 0 && body.motorOverride === undefined) return false;
  const angle = entity.rotation * RADIANS_PER_DEGREE;
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const forward = motor.x * entity.scale[0];
  const sideways = motor.z * entity.scale[2];
  body.velocity.x = forward * cos + sideways * sin;
  body.velocity.z = sideways * cos - forward * sin;
  if (motor.y !== 0) body.velocity.y = motor.y;
  return true;
}

function coast(entity: Entity, { velocity, damping, friction }: Body): void {
  const speed = Math.sqrt(velocity.x * velocity.x + velocity.z * velocity.z);
  if (speed === 0) return;
  const damped = speed * Math.max(0, 1 - damping) ** TICK_SECONDS;
  const remaining = entity.y > 0 ? damped : damped - friction * GRAVITY * TICK_SECONDS;
  const kept = remaining < REST_SPEED ? 0 : remaining / speed;
  velocity.x *= kept;
  velocity.z *= kept;
}

function fall(engine: Engine, entity: Entity, body: Body, contacts: Contact[]): void {
  const { velocity } = body;
  if ((body.motorOverride ?? body.motor).y === 0) velocity.y -= GRAVITY * TICK_SECONDS;
  const y = entity.y + velocity.y * TICK_SECONDS;
  if (y <= 0) {
    if (entity.y > 0 && body.reportsContacts) contacts.push({ entity, other: undefined, normal: { x: 0, y: 1, z: 0 } });
    const bounce = -velocity.y * body.restitution;
    velocity.y = bounce < LEAST_BOUNCE ? 0 : bounce;
  }
  slide(engine, entity, entity.x, Math.max(0, y), entity.z);
}
