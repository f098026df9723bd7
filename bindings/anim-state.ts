import { clipOf, currentFrame, enqueue, play, retime, seek, settledLength } from "../runtime/engine/animation.ts";
import { TICKS_PER_SECOND } from "../runtime/engine/clock.ts";
import type { Entity } from "../runtime/engine/entity.ts";
import { hash } from "../runtime/engine/hash.ts";
import type { Animation } from "../runtime/engine/parts.ts";
import type { Bytes } from "../runtime/vm/vm.ts";
import { appearance } from "./anim-state-appearance.ts";
import { learnAnimations } from "./animation-files.ts";
import { results, simulated } from "./declaration/methods.ts";
import { data, flag, nameOrHash, number } from "./declaration/parameters.ts";
import type { ObjectBinding } from "./declaration/types.ts";
import { type Having, resolveEntity } from "./entity-part.ts";
import type { Host } from "./host.ts";

type Self = Having<"animation">;

const animationName = nameOrHash("animation");

/** How many frames of its current state's timeline an entity has yet to play. */
export function timelineLeft(host: Host, entity: Entity): number {
  const [seconds] = host.callHost("timeline", "seconds_left", entity.guid);
  return (seconds as number) * TICKS_PER_SECOND;
}

function lengthOf(host: Host, self: Self): number {
  return settledLength(host.engine, self, (entity) => timelineLeft(host, entity));
}

function setBank(host: Host, animation: Animation, bank: Bytes | number): void {
  if (typeof bank === "string") learnAnimations(host, bank);
  animation.bank = String(bank);
  animation.bankId = typeof bank === "number" ? bank >>> 0 : hash(bank);
}

function setPaused(host: Host, self: Self, paused: boolean): void {
  self.animation.paused = paused;
  retime(host.engine, self);
}

export const animState: ObjectBinding<Self> = {
  name: "AnimState",
  summary: "An entity's animation. Its timing and events are simulated; nothing is drawn.",
  resolve: resolveEntity,
  methods: {
    SetBank: simulated("Chooses the set of animations.", { takes: [nameOrHash("bank")] }, (host, self, bank) =>
      setBank(host, self.animation, bank),
    ),
    GetCurrentBankName: simulated("The bank's name.", { returns: "string?" }, (_, self) => self.animation.bank),
    GetBankHash: simulated("The bank's hash.", { returns: "integer" }, (_, self) => self.animation.bankId),
    SetBuild: simulated("Chooses the art.", { takes: [nameOrHash("build")] }, (_, self, build) => {
      self.animation.build = String(build);
    }),
    GetBuild: simulated("The art's name.", { returns: "string" }, (_, self) => self.animation.build),

    PlayAnimation: simulated(
      "Starts an animation and drops the queue. `animover` fires at the end of each pass.",
      { takes: [animationName, flag("loop")] },
      (host, self, name, loop) => play(host.engine, self, clipOf(name, loop)),
    ),
    PushAnimation: simulated(
      "Queues an animation, which loops unless told not to. `animqueueover` fires when the queue runs out.",
      { takes: [animationName, { ...data("loop"), type: "boolean" }] },
      (host, self, name, loop) => enqueue(host.engine, self, clipOf(name, loop !== false)),
    ),
    SetBankAndPlayAnimation: simulated(
      "Chooses a bank and starts one of its animations.",
      { takes: [nameOrHash("bank"), animationName, flag("loop")] },
      (host, self, bank, name, loop) => {
        setBank(host, self.animation, bank);
        play(host.engine, self, clipOf(name, loop));
      },
    ),
    SetPercent: simulated(
      "Holds an animation still, part of the way through.",
      { takes: [animationName, number("share")] },
      (host, self, name, share) => {
        play(host.engine, self, clipOf(name, false));
        seek(host.engine, self, share * self.animation.length);
        self.animation.done = true;
        retime(host.engine, self);
      },
    ),
    IsCurrentAnimation: simulated(
      "Whether that animation is the current one.",
      { takes: [animationName], returns: "boolean" },
      (_, self, name) => self.animation.clip?.id === clipOf(name, false).id,
    ),
    GetCurrentAnimationHash: simulated(
      "The hash of the current animation's name.",
      { returns: "integer" },
      (_, self) => self.animation.clip?.id ?? 0,
    ),
    GetHistoryData: simulated("The bank and animation.", { returns: "string? bank, string? animation" }, (_, self) =>
      results(self.animation.bank, self.animation.clip?.name),
    ),
    AnimDone: simulated(
      "Whether the last animation has ended.",
      { returns: "boolean" },
      (_, self) => self.animation.done,
    ),

    GetCurrentAnimationLength: simulated(
      "The animation's length in seconds.",
      { returns: "number" },
      (host, self) => lengthOf(host, self) / TICKS_PER_SECOND,
    ),
    GetCurrentAnimationNumFrames: simulated("The animation's length in frames.", { returns: "integer" }, (host, self) =>
      Math.max(1, Math.round(lengthOf(host, self))),
    ),
    GetCurrentAnimationTime: simulated(
      "The seconds played.",
      { returns: "number" },
      (host, self) => currentFrame(host.engine, self.animation) / TICKS_PER_SECOND,
    ),
    GetCurrentAnimationFrame: simulated("The current frame, from 0.", { returns: "integer" }, (host, self) =>
      Math.floor(currentFrame(host.engine, self.animation)),
    ),
    SetTime: simulated("Jumps to a time.", { takes: [number("seconds")] }, (host, self, seconds) =>
      seek(host.engine, self, seconds * TICKS_PER_SECOND),
    ),
    SetFrame: simulated("Jumps to a frame.", { takes: [number("frame")] }, (host, self, frame) =>
      seek(host.engine, self, frame),
    ),
    FastForward: simulated("Skips ahead.", { takes: [number("seconds")] }, ({ engine }, self, seconds) =>
      seek(engine, self, currentFrame(engine, self.animation) + seconds * TICKS_PER_SECOND),
    ),
    SetDeltaTimeMultiplier: simulated("Sets the speed of play.", { takes: [number("speed")] }, (host, self, speed) => {
      self.animation.speed = speed;
      retime(host.engine, self);
    }),
    Pause: simulated("Holds the animation.", {}, (host, self) => setPaused(host, self, true)),
    Resume: simulated("Lets the animation go on.", {}, (host, self) => setPaused(host, self, false)),

    ...appearance,
  },
};
