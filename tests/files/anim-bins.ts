import type { AnimationInfo } from "../../runtime/files/anim-bin.ts";

function integers(...values: number[]): Buffer {
  return Buffer.from(Uint32Array.from(values).buffer);
}

/** Frames differ in their numbers of events and elements, so that a wrong stride shows. */
export function animBin(animations: readonly AnimationInfo[], version = 4, count = animations.length): Buffer {
  const bodies = animations.flatMap(({ name, bankHash, frameRate, frames }) => [
    integers(name.length),
    Buffer.from(`${name}\xff`, "latin1"),
    integers(bankHash),
    Buffer.from(Float32Array.of(frameRate).buffer),
    integers(frames),
    ...Array.from({ length: frames }, (_, frame) => [
      Buffer.alloc(16, 7),
      integers(frame % 2),
      Buffer.alloc(4 * (frame % 2), 7),
      integers(frame % 3),
      Buffer.alloc(40 * (frame % 3), 7),
    ]).flat(),
  ]);
  return Buffer.concat([Buffer.from("ANIM"), integers(version, 0, 0, 0, count), ...bodies, integers(0)]);
}
