/** The same searches in the middle of two worlds of the same density, one with ten times the area. */
import type { WorldHost } from "../runtime/world.ts";
import { type Figure, round } from "./figure.ts";
import { interleaved } from "./meters.ts";
import { BUILT_IN, newWorld, type Setup, WIDE_MAP } from "./worlds.ts";

const [ROUNDS, SEARCHES] = [20, 5000];

const FILL = `
  local reach = ...
  for x = -reach, reach, 5 do
    for z = -reach, reach, 5 do
      local inst = CreateEntity()
      inst.entity:AddTransform():SetPosition(x, 0, z)
      inst:AddTag((x + z) % 20 == 0 and "wanted" or "other")
    end
  end`;

const SEARCH = `
  local found, wanted, unwanted = 0, { "wanted" }, { "INLIMBO" }
  for index = 1, ... do
    found = found + #TheSim:FindEntities(index % 151 - 75, 0, index % 149 - 75, 20, wanted, unwanted)
  end
  return found`;

function filled(setup: Setup, reach: number): WorldHost {
  const world = newWorld(setup, { map: WIDE_MAP });
  world.evaluate(FILL, "fill", reach);
  return world;
}

export function* searches(): Iterable<Figure> {
  for (const setup of BUILT_IN) {
    const [small, large] = [filled(setup, 120), filled(setup, 385)];
    const search = (world: WorldHost): number => world.evaluate(SEARCH, "search", SEARCHES)[0] as number;
    const found = search(small);
    if (search(large) !== found) throw new Error("The two worlds gave different results.");
    const [before, after] = interleaved(ROUNDS, [() => search(small), () => search(large)]);
    const describe = (time: number, { engine }: WorldHost): string =>
      `${round((time * 1000) / ROUNDS / SEARCHES)} µs among ${engine.entities.size}`;
    yield {
      work: `FindEntities in a world ten times larger, ${setup.name}`,
      value: after / before,
      unit: "times as long",
      target: { atMost: 1.05 },
      detail: `${describe(after, large)} against ${describe(before, small)}, finding ${round(found / SEARCHES)} each`,
    };
    small.dispose();
    large.dispose();
  }
}
