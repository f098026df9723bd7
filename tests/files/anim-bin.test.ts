import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { hash } from "../../runtime/engine/hash.ts";
import { parseAnimBin, readAnimations } from "../../runtime/files/anim-bin.ts";
import { animBin } from "./anim-bins.ts";
import { damaged, outcomeOf } from "./damage.ts";
import { zipOf } from "./zips.ts";

const IDLE = { bankHash: hash("pigman"), name: "idle", frames: 3, frameRate: 30 };
const WALK = { bankHash: hash("pigman"), name: "walk_loop", frames: 2, frameRate: 40 };

describe("anim.bin", () => {
  it("is read from a zip, which need not have one", () => {
    expect(readAnimations(zipOf({ "build.bin": "BILD", "anim.bin": animBin([IDLE, WALK]) }))).toEqual([IDLE, WALK]);
    expect(readAnimations(zipOf({ "build.bin": "BILD" }))).toEqual([]);
  });

  it("lists an animation once, at the length of its longest facing, for each bank", () => {
    const longer = { ...IDLE, frames: 5 };
    const spider = { ...IDLE, bankHash: hash("spider") };
    expect(parseAnimBin(animBin([IDLE, longer, IDLE, spider], 6))).toEqual([longer, spider]);
  });

  it("gives back whatever was written", () => {
    const animation = fc.record({
      bankHash: fc.integer({ min: 0, max: 2 ** 32 - 1 }),
      name: fc.string(),
      frames: fc.nat(12),
      frameRate: fc.integer({ min: 1, max: 120 }),
    });
    const lists = fc.uniqueArray(animation, { selector: ({ name }) => name });
    fc.assert(
      fc.property(lists, (list) => void expect(parseAnimBin(animBin(list))).toEqual(list)),
      { seed: 1 },
    );
  });

  it.each([
    [Buffer.from("BILD and more"), "it is not an animation file"],
    [animBin([IDLE], 3), "its version, 3, is unknown"],
    [animBin([IDLE], 4, 2 ** 32 - 1), "it has more than the limit of 100000 animations"],
    [animBin([{ ...IDLE, name: "n".repeat(2000) }]), "a name in it is past the limit of 1024 bytes"],
    [animBin([{ ...IDLE, frameRate: 0 }]), "it has a frame rate of 0"],
    [animBin([IDLE]).subarray(0, 90), "it is damaged or cut short"],
  ])("is refused with the zip's name and the reason (%#)", (bytes, reason) => {
    const zip = zipOf({ "anim.bin": bytes });
    expect(() => readAnimations(zip, "anim/pig.zip")).toThrow(`Cannot read anim.bin in anim/pig.zip: ${reason}.`);
  });

  it("gives usable lengths or a clear error, however it is damaged", () => {
    const outcomes = fc.sample(damaged(animBin([IDLE, WALK])), { seed: 1, numRuns: 4000 }).map((bytes) =>
      outcomeOf(() => {
        for (const { frames, frameRate } of parseAnimBin(bytes)) expect(frames / frameRate).toBeLessThan(Infinity);
      }),
    );
    expect(new Set(outcomes)).toEqual(new Set(["read", "refused"]));
  });
});
