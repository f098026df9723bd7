import { describe, expect, it } from "vitest";
import type { Engine } from "../../runtime/engine/engine.ts";
import { retire } from "../../runtime/engine/lifecycle.ts";
import { stepSleep } from "../../runtime/engine/sleep.ts";
import { addTag } from "../../runtime/engine/tags.ts";
import { place, setParent, slide } from "../../runtime/engine/transform.ts";
import { emptyEngine, entityAt } from "./scene.ts";

function run(engine: Engine, ticks = 1) {
  const announced: [number, boolean][] = [];
  for (let tick = 0; tick < ticks; tick++) {
    engine.tick++;
    stepSleep(engine, ({ guid, awake }) => announced.push([guid, awake]));
  }
  return announced;
}

function withPlayer() {
  const engine = emptyEngine();
  const player = entityAt(engine, 0, 0);
  addTag(engine, player, "player");
  return { engine, player };
}

describe("sleep", () => {
  it("wakes everything, once, when there is no player", () => {
    const engine = emptyEngine();
    const far = entityAt(engine, 500, 0);
    expect(run(engine, 30)).toEqual([[far.guid, true]]);
  });

  it("wakes within 64 units and sleeps beyond 76.8", () => {
    const { engine, player } = withPlayer();
    const pig = entityAt(engine, 70, 0);
    const awakeWithPlayerAt = (x: number) => {
      slide(engine, player, x, 0, 0);
      run(engine, 10);
      return pig.awake;
    };
    expect([0, 5.9, 6.1, -6.7, -6.9].map(awakeWithPlayerAt)).toEqual([false, false, true, true, false]);
  });

  it("follows a jump on the next tick, children too, and wakes all when the player leaves", () => {
    const { engine, player } = withPlayer();
    const pig = entityAt(engine, 0, 0);
    const hat = entityAt(engine, 0, 0);
    setParent(engine, hat, pig);
    run(engine);
    place(engine, player, 200, 0, 0);
    expect(run(engine)).toEqual([
      [pig.guid, false],
      [hat.guid, false],
    ]);
    retire(engine, player);
    run(engine);
    expect([pig.awake, hat.awake]).toEqual([true, true]);
  });
});
