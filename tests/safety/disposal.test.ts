import { setTimeout as nextTurn } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { describe, expect, it } from "vitest";
import { createWorld } from "../../runtime/index.ts";
import { VMS } from "../support/worlds.ts";

setFlagsFromString("--expose-gc");
const collect: () => void = runInNewContext("gc");

/** `WORLDS=1000` makes it the full trial. */
const WORLDS = Number(process.env.WORLDS ?? 12);

async function megabytesInUse(): Promise<number> {
  for (let round = 0; round < 3; round++) {
    await nextTurn();
    collect();
  }
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 2 ** 20;
}

describe.each(VMS)("worlds on %s", (vm) => {
  function cycle(count: number): void {
    for (let made = 0; made < count; made++) {
      const world = createWorld({ vm, seed: made });
      world.spawn("rabbit");
      world.advance(0.1);
      world.dispose();
    }
  }

  it("leave nothing behind once disposed", { timeout: 180_000 + WORLDS * 2000 }, async () => {
    cycle(3);
    const before = await megabytesInUse();
    cycle(WORLDS);
    // One world takes more than this on either VM.
    expect((await megabytesInUse()) - before).toBeLessThan(6);
  });
});
