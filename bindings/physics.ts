import type { Body, Vector } from "../runtime/engine/parts.ts";
import { disturb } from "../runtime/engine/transform.ts";
import type { LuaRef } from "../runtime/vm/vm.ts";
import { answers, inert, missing, simulated } from "./declaration/methods.ts";
import { flag, number, optional, POINT, POINT_RESULTS, reference, rest } from "./declaration/parameters.ts";
import type { ObjectBinding, Parameter, SimulatedMethod, Values } from "./declaration/types.ts";
import { type Having, pointResults, resolveEntity } from "./entity-part.ts";
import { offsetPosition, setPosition } from "./transform.ts";

type Self = Having<"body">;

/** A method that changes the body, after which physics looks at it again. */
function change<const P extends readonly Parameter<unknown>[]>(
  summary: string,
  takes: P,
  apply: (body: Body, ...values: Values<P>) => void,
): SimulatedMethod<Self> {
  return simulated(summary, { takes }, ({ engine }, self: Self, ...values) => {
    apply(self.body, ...values);
    engine.largestBodyRadius = Math.max(engine.largestBodyRadius, self.body.radius);
    disturb(engine, self);
  });
}

function setter<K extends keyof Body>(summary: string, field: K, takes: Parameter<Body[K]>): SimulatedMethod<Self> {
  return change(summary, [takes], (body, value) => {
    body[field] = value as Body[K];
  });
}

function getter(summary: string, field: "mass" | "radius" | "height" | "group" | "mask"): SimulatedMethod<Self> {
  return simulated(summary, { returns: "number" }, (_, { body }) => body[field]);
}

function assign(vector: Vector, x: number, y: number, z: number): void {
  vector.x = x;
  vector.y = y;
  vector.z = z;
}

function union(bits: readonly number[]): number {
  return bits.reduce((all, bit) => all | bit, 0);
}

const groups = [rest(number("group"))] as const;

const setUpright = change("Sets the body's shape.", [number("radius"), number("height")], (body, radius, height) => {
  body.radius = radius;
  body.height = height;
});

export const physics: ObjectBinding<Self> = {
  name: "Physics",
  summary: "An entity's body. Every shape collides as an upright cylinder.",
  resolve: resolveEntity,
  methods: {
    SetCapsule: setUpright,
    SetCylinder: setUpright,
    SetSphere: setter("Sets the body's shape.", "radius", number("radius")),
    GetRadius: getter("The body's radius.", "radius"),
    GetHeight: getter("The body's height.", "height"),
    SetMass: setter("Sets the mass. Nothing moves a body of mass 0.", "mass", number("mass")),
    GetMass: getter("The mass.", "mass"),
    SetTempMass0: setter("Holds the body still, whatever its mass.", "pinned", flag("pinned")),
    SetFriction: setter("Sets how fast a slide on the ground ends.", "friction", number("friction")),
    SetDamping: setter("Sets the share of speed lost in a second.", "damping", number("damping")),
    SetRestitution: setter("Sets how well it bounces off the ground.", "restitution", number("restitution")),
    SetActive: setter("An inactive body neither moves nor collides.", "active", flag("active")),
    IsActive: simulated("Whether it is active.", { returns: "boolean" }, (_, { body }) => body.active),

    SetCollides: setter("When false, it reports contacts but passes through.", "solid", flag("collides")),
    SetCollisionGroup: setter("Sets the group it belongs to.", "group", number("group")),
    GetCollisionGroup: getter("The group it belongs to.", "group"),
    GetCollisionMask: getter("The groups it collides with.", "mask"),
    SetCollisionMask: change("Sets the groups it collides with.", groups, (body, bits) => {
      body.mask = union(bits);
    }),
    CollidesWith: change("Adds groups to collide with.", groups, (body, bits) => {
      body.mask |= union(bits);
    }),
    ClearCollidesWith: change("Stops colliding with groups.", groups, (body, bits) => {
      body.mask &= ~union(bits);
    }),
    ClearCollisionMask: change("Stops colliding with anything.", [], (body) => {
      body.mask = 0;
    }),
    SetLocalCollisionMask: change("Overrides the mask for a while.", groups, (body, bits) => {
      body.localMask = union(bits);
    }),
    ClearLocalCollisionMask: change("Ends the override of the mask.", [], (body) => {
      body.localMask = undefined;
    }),
    SetCollisionCallback: simulated(
      "Calls a function on each tick of contact with another body, and on landing.",
      { takes: [optional(reference("callback", "function"))] },
      (host, self, callback) => {
        const callbacks = host.giving(host.vm.get(host.vm.globals, "PhysicsCollisionCallbacks"));
        host.vm.set(callbacks as LuaRef, self.guid, host.giving(callback));
        self.body.reportsContacts = callback !== undefined;
      },
    ),

    SetMotorVel: change("Drives the body in its own frame, where x is forward.", POINT, (body, x, y, z) =>
      assign(body.motor, x, y, z),
    ),
    GetMotorVel: simulated("The motor's velocity.", { returns: POINT_RESULTS }, (_, { body }) =>
      pointResults(body.motorOverride ?? body.motor),
    ),
    GetMotorSpeed: simulated("The motor's speed.", { returns: "number" }, (_, { body }) => {
      const { x, y, z } = body.motorOverride ?? body.motor;
      return Math.sqrt(x * x + y * y + z * z);
    }),
    SetMotorVelOverride: change("Drives the body in place of its motor.", POINT, (body, x, y, z) => {
      body.motorOverride = { x, y, z };
    }),
    ClearMotorVelOverride: change("Hands the body back to its motor.", [], (body) => {
      body.motorOverride = undefined;
    }),
    SetMotorVelExternal: change("Adds a drift in the world's frame.", POINT, (body, x, y, z) =>
      assign(body.external, x, y, z),
    ),
    SetVel: change("Throws the body, in the world's frame.", POINT, (body, x, y, z) => assign(body.velocity, x, y, z)),
    GetVelocity: simulated("Its velocity in the world.", { returns: POINT_RESULTS }, (_, { body }) =>
      pointResults(body.velocity),
    ),
    Stop: change("Stops the body and its motor.", [], (body) => {
      assign(body.motor, 0, 0, 0);
      assign(body.velocity, 0, 0, 0);
    }),
    Teleport: setPosition,
    TeleportRespectingInterpolation: setPosition,
    TeleportOffset: offsetPosition,

    CheckGridOffset: answers(true),
    ...inert(`ConstrainTo P2PConstrainTo SetP2PConstrainPivots SetDontRemoveOnSleep SetTriangleMesh
      SetRigidBodyEnabled TEMPHACK_DisableSleepDeactivation ClearTransformationHistory`),
    ...missing("GeoProbe IsPassable"),
  },
};
