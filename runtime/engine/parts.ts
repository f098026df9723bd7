/** The simulated parts that an entity may have. */

export interface Vector {
  x: number;
  y: number;
  z: number;
}

export interface Body {
  /** Nothing moves a body of mass 0. */
  mass: number;
  pinned: boolean;
  /** Bodies are upright cylinders. One with no radius touches nothing. */
  radius: number;
  height: number;
  friction: number;
  damping: number;
  restitution: number;
  group: number;
  mask: number;
  /** Replaces `mask` while set. */
  localMask: number | undefined;
  active: boolean;
  /** A body that is not solid reports contacts but passes through. */
  solid: boolean;
  reportsContacts: boolean;
  /** In the entity's own frame: x is forward. */
  readonly motor: Vector;
  motorOverride: Vector | undefined;
  /** Added to the motor, in the world's frame. */
  readonly external: Vector;
  readonly velocity: Vector;
}

export interface Clip {
  readonly name: string;
  readonly id: number;
  readonly loops: boolean;
}

export interface Animation {
  bank: string | undefined;
  bankId: number;
  build: string;
  clip: Clip | undefined;
  queue: Clip[];
  /** In frames of 1/30 s. */
  length: number;
  /** The length is a guess that has not yet been weighed against the state's timeline. */
  provisional: boolean;
  /** The clip was at `frame` on tick `since`, and has moved at `rate` frames a tick from then. */
  frame: number;
  since: number;
  rate: number;
  speed: number;
  paused: boolean;
  done: boolean;
  dueTick: number | undefined;
}

export interface Light {
  enabled: boolean;
  radius: number;
  intensity: number;
  falloff: number;
  colour: readonly [number, number, number];
  disableOnSceneRemoval: boolean;
}

export interface LightWatcher {
  lightThreshold: number;
  darkThreshold: number;
  inLight: boolean;
  /** The tick on which `inLight` last changed. */
  since: number;
}

export type NetValue = undefined | boolean | number | string | readonly number[];

export interface NetVariable {
  readonly guid: number;
  readonly dirtyEvent: string | undefined;
  value: NetValue;
  /** After a local write, the next real one counts as a change whatever its value. */
  setLocally: boolean;
}
