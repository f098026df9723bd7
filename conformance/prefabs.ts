import type { ScriptError } from "../runtime/errors/script-error.ts";
import { failureOf, firstLine, type Inputs, percent, quietWorld } from "./measure.ts";

const TARGET = 0.995;
const LIFE_SECONDS = 10;
/** A batch stands on a square grid, far enough apart that few of its members meet. */
const GRID = { side: 7, spacing: 50 };

const LIST = `
  local names = {}
  for name, prefab in pairs(Prefabs) do
    if prefab.fn and not prefab.is_skin then names[#names + 1] = name end
  end
  table.sort(names)
  return names`;

const SPAWN = `
  local name, x, z = ...
  local inst = assert(SpawnPrefab(name), "SpawnPrefab gave nil")
  if inst.Transform and inst:IsValid() then inst.Transform:SetPosition(x, 0, z) end`;

/** Spawns every prefab but the skins, with no player, so that all are awake. A batch that fails is halved. */
export function prefabs({ game, only }: Inputs): boolean {
  const world = quietWorld({ game });
  const names = only.length > 0 ? [...only] : (world.evaluate(LIST)[0] as string[]);
  world.tick();
  const restore = world.snapshot();

  function live(batch: string[]): ScriptError | undefined {
    restore();
    return failureOf(() => {
      for (const [index, name] of batch.entries()) {
        const [x, z] = [index % GRID.side, Math.floor(index / GRID.side)].map(
          (step) => (step - (GRID.side - 1) / 2) * GRID.spacing,
        );
        world.evaluate(SPAWN, "(spawn)", name, x, z);
      }
      world.advance(LIFE_SECONDS);
    });
  }

  function countFailures(batch: string[]): number {
    const failure = live(batch);
    if (!failure) return 0;
    if (batch.length === 1) {
      console.log(`  ${batch[0]}: ${firstLine(failure)}`);
      return 1;
    }
    const half = batch.length >> 1;
    return countFailures(batch.slice(0, half)) + countFailures(batch.slice(half));
  }

  let failures = 0;
  for (let first = 0; first < names.length; first += GRID.side ** 2) {
    failures += countFailures(names.slice(first, first + GRID.side ** 2));
  }
  world.dispose();
  console.log(`  ${percent(names.length - failures, names.length)} spawn and live ${LIFE_SECONDS} s`);
  return 1 - failures / names.length >= TARGET;
}
