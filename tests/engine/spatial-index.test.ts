import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { retire } from "../../runtime/engine/lifecycle.ts";
import { findEntities } from "../../runtime/engine/spatial-index.ts";
import { ANY_TAGS, addTag, tagId } from "../../runtime/engine/tags.ts";
import { place, rotate, setParent } from "../../runtime/engine/transform.ts";
import { emptyEngine, entityAt } from "./scene.ts";

const coordinate = fc.oneof(fc.integer({ min: -40, max: 40 }), fc.integer({ min: -1e6, max: 1e6 }));
const point = fc.tuple(coordinate, coordinate);

describe("the spatial index", () => {
  it("agrees with a scan of every entity, after moves and removals", () => {
    const history = fc.array(fc.tuple(point, point, fc.boolean()), { maxLength: 80, size: "max" });
    fc.assert(
      fc.property(history, point, fc.constantFrom(0, 5, 8, 30, 1e7), (lives, [x, z], radius) => {
        const engine = emptyEngine(["."]);
        const entities = lives.map(([start, end, removed]) => {
          const entity = entityAt(engine, ...start);
          place(engine, entity, end[0], 0, end[1]);
          if (removed) retire(engine, entity);
          return { entity, distance: (end[0] - x) ** 2 + (end[1] - z) ** 2 };
        });
        const expected = entities
          .filter(({ entity, distance }) => entity.valid && distance <= radius ** 2)
          .sort((a, b) => a.distance - b.distance)
          .map(({ entity }) => entity.guid);
        expect(findEntities(engine, x, z, radius, ANY_TAGS).map(({ guid }) => guid)).toEqual(expected);
      }),
      { seed: 1 },
    );
  });

  it("filters by all, none and any of the tags, ignoring case", () => {
    const engine = emptyEngine();
    const [wanted] = [["Pig", "guard"], ["pig", "guard", "FX"], ["pig"], ["guard"]].map((tags) => {
      const entity = entityAt(engine, 0, 0);
      for (const tag of tags) addTag(engine, entity, tag);
      return entity;
    });
    const filter = { all: [tagId("pig")], none: [tagId("fx")], any: [tagId("king"), tagId("guard")] };
    expect(findEntities(engine, 0, 0, 1, filter)).toEqual([wanted]);
  });

  it("carries a child round with its parent", () => {
    const engine = emptyEngine();
    const parent = entityAt(engine, 0, 0);
    const child = entityAt(engine, 2, 0);
    setParent(engine, child, parent);
    place(engine, parent, 100, 0, 100);
    rotate(engine, parent, 90);
    expect(findEntities(engine, 100, 98, 0.001, ANY_TAGS)).toEqual([child]);
  });
});
