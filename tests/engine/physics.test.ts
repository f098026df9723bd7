import { describe, expect, it } from "vitest";
import type { Engine } from "../../runtime/engine/engine.ts";
import { stepPhysics } from "../../runtime/engine/physics.ts";
import { setPlatform } from "../../runtime/engine/transform.ts";
import { bodyAt, CREATURE, emptyEngine, OBSTACLE } from "./scene.ts";

function run(engine: Engine, ticks: number) {
  return Array.from({ length: ticks }, () => stepPhysics(engine)).flat();
}

const forward = (speed: number) => ({ motor: { x: speed, y: 0, z: 0 } });

describe("physics", () => {
  it.each([
    [0, 6, 0],
    [90, 0, -6],
    [180, -6, 0],
    [-90, 0, 6],
  ])("moves heading %d along (cos, -sin)", (heading, x, z) => {
    const engine = emptyEngine();
    const walker = bodyAt(engine, 0, 0, { ...CREATURE, ...forward(6) });
    walker.rotation = heading;
    run(engine, 30);
    expect([walker.x, walker.z]).toEqual([expect.closeTo(x), expect.closeTo(z)]);
  });

  it("steers round an obstacle hit dead centre, which stays put", () => {
    const engine = emptyEngine();
    const walker = bodyAt(engine, 0, 0, { ...CREATURE, ...forward(4) });
    const tree = bodyAt(engine, 3, 0, OBSTACLE);
    for (let tick = 0; tick < 90; tick++) {
      run(engine, 1);
      expect(Math.hypot(walker.x - 3, walker.z)).toBeGreaterThan(0.98);
    }
    expect(walker.x).toBeGreaterThan(6);
    expect([tree.x, tree.z]).toEqual([3, 0]);
  });

  it.each([4, 15, 60])("holds a body of speed %d behind a wall", (speed) => {
    const engine = emptyEngine();
    for (let z = -10; z <= 10; z++) bodyAt(engine, 5.5, z + 0.5, OBSTACLE);
    const walker = bodyAt(engine, 0, 0.2, { ...CREATURE, ...forward(speed) });
    run(engine, 150);
    expect(walker.x).toBeGreaterThan(4);
    expect(walker.x).toBeLessThan(5);
  });

  it("parts two bodies on one spot, the lighter giving way, and then leaves them alone", () => {
    const engine = emptyEngine();
    const light = bodyAt(engine, 0, 0, { ...CREATURE, mass: 1 });
    const heavy = bodyAt(engine, 0, 0, { ...CREATURE, mass: 99 });
    run(engine, 3);
    expect(Math.hypot(light.x, light.z)).toBeCloseTo(0.99);
    expect(Math.hypot(heavy.x, heavy.z)).toBeCloseTo(0.01);
    expect(engine.moving.size).toBe(0);
  });

  it("stops a walker at the shore and lets a flier cross", () => {
    const engine = emptyEngine(["...~~"]);
    const walker = bodyAt(engine, 0, -1, { ...CREATURE, ...forward(6) });
    const flier = bodyAt(engine, 0, 1, { ...CREATURE, mask: 32, ...forward(6) });
    run(engine, 30);
    expect(walker.x).toBeGreaterThan(1.7);
    expect(walker.x).toBeLessThan(2);
    expect(flier.x).toBeCloseTo(6);
  });

  it("lands a thrown item and brings it to rest", () => {
    const engine = emptyEngine();
    const velocity = { x: 2, y: 10, z: 0 };
    const item = bodyAt(engine, 0, 0, { mass: 1, friction: 0.1, restitution: 0.5, velocity, reportsContacts: true });
    const contacts = run(engine, 120);
    expect(item.y).toBe(0);
    expect(item.x).toBeGreaterThan(1);
    expect(engine.moving.size).toBe(0);
    expect(contacts[0]).toMatchObject({ entity: item, other: undefined });
  });

  it("reports a contact once a tick, also for a body that passes through", () => {
    const engine = emptyEngine();
    const ghost = bodyAt(engine, 0, 0, { ...CREATURE, solid: false, reportsContacts: true });
    bodyAt(engine, 0.5, 0, CREATURE);
    expect(run(engine, 1)).toHaveLength(1);
    expect(ghost.x).toBe(0);
  });
});

describe("a boat", () => {
  function afloat(speed: number) {
    const engine = emptyEngine(Array(7).fill("~~~~~~~.."));
    const boat = bodyAt(engine, -4, 0, { ...OBSTACLE, mass: 500, radius: 4, mask: CREATURE.mask, ...forward(speed) });
    const sailor = bodyAt(engine, -3, 0, CREATURE);
    setPlatform(sailor, boat);
    return { engine, boat, sailor };
  }

  it("carries its rider, and stops with its rim at the shore", () => {
    const { engine, boat, sailor } = afloat(3);
    run(engine, 300);
    expect([boat.x, sailor.x - boat.x]).toEqual([expect.closeTo(6, 0), expect.closeTo(1)]);
  });

  it("keeps a walker within its rim", () => {
    const { engine, boat, sailor } = afloat(0);
    Object.assign(sailor.body, forward(6));
    run(engine, 60);
    expect(sailor.x - boat.x).toBeCloseTo(3.5);
  });

  it("leaves behind a rider that has stepped off", () => {
    const { engine, sailor } = afloat(-3);
    sailor.body.mask = 0;
    setPlatform(sailor, undefined);
    run(engine, 30);
    expect(sailor.x).toBe(-3);
  });
});
