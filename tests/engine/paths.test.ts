import { describe, expect, it } from "vitest";
import type { Engine } from "../../runtime/engine/engine.ts";
import { kindAt, TileKind } from "../../runtime/engine/map.ts";
import type { Vector } from "../../runtime/engine/parts.ts";
import { findPath } from "../../runtime/engine/paths.ts";
import { changeWalls } from "../../runtime/engine/walkability.ts";
import { emptyEngine } from "./scene.ts";

const ON_FOOT = { overLand: true, overOcean: false, throughWalls: false };
const at = (x: number, z: number) => ({ x, y: 0, z });

function pointsAlong(corners: Vector[]) {
  return corners.slice(1).flatMap((to, index) => {
    const from = corners[index] as Vector;
    return Array.from({ length: 101 }, (_, step) =>
      at(from.x + ((to.x - from.x) * step) / 100, from.z + ((to.z - from.z) * step) / 100),
    );
  });
}

function buildPen(engine: Engine) {
  for (let along = -3; along <= 3; along++) {
    for (const side of [-3, 3]) {
      changeWalls(engine, along + 0.5, side + 0.5, 1);
      changeWalls(engine, side + 0.5, along + 0.5, 1);
    }
  }
}

describe("path finding", () => {
  const inlet = ["..~..", "..~..", "..~..", "..~..", "....."];

  it("goes round water in a few legs", () => {
    const engine = emptyEngine(inlet);
    const path = findPath(engine, ON_FOOT, at(-6, -6), at(6, -6)) as Vector[];
    expect([path[0], path.at(-1)]).toEqual([at(-6, -6), at(6, -6)]);
    expect(path.length).toBeLessThanOrEqual(5);
    expect(pointsAlong(path).filter(({ x, z }) => kindAt(engine.map, x, z) !== TileKind.Land)).toEqual([]);
  });

  it("goes straight for a swimmer, and nowhere for a goal at sea", () => {
    const engine = emptyEngine(inlet);
    expect(findPath(engine, { ...ON_FOOT, overOcean: true }, at(-6, -6), at(6, -6))).toHaveLength(2);
    expect(findPath(engine, ON_FOOT, at(-6, -6), at(0, -6))).toBeUndefined();
  });

  it("finds the gap in a pen, and no way in without one", () => {
    const engine = emptyEngine();
    buildPen(engine);
    expect(findPath(engine, ON_FOOT, at(-10, 0), at(0, 0))).toBeUndefined();
    expect(findPath(engine, { ...ON_FOOT, throughWalls: true }, at(-10, 0), at(0, 0))).toHaveLength(2);

    changeWalls(engine, 3.5, 0.5, -1);
    const path = findPath(engine, ON_FOOT, at(-10, 0), at(0, 0)) as Vector[];
    expect(pointsAlong(path).some(({ x, z }) => Math.floor(x) === 3 && Math.floor(z) === 0)).toBe(true);
  });
});
