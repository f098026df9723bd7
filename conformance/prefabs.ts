import type { ScriptError } from "../runtime/errors/script-error.ts";
import { causeOf, PREFAB_CAUSES } from "./causes.ts";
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

interface Failure {
  readonly name: string;
  readonly message: string;
}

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

  function failuresIn(batch: string[]): Failure[] {
    const failure = live(batch);
    if (!failure) return [];
    if (batch.length === 1) return [{ name: batch[0] as string, message: firstLine(failure) }];
    const half = batch.length >> 1;
    return [...failuresIn(batch.slice(0, half)), ...failuresIn(batch.slice(half))];
  }

  const failures: Failure[] = [];
  for (let first = 0; first < names.length; first += GRID.side ** 2) {
    failures.push(...failuresIn(names.slice(first, first + GRID.side ** 2)));
  }
  world.dispose();
  return report(names.length, failures);
}

function report(total: number, failures: readonly Failure[]): boolean {
  const causes = failures.map(({ name, message }) => causeOf(PREFAB_CAUSES, name, message));
  for (const cause of new Set(causes)) {
    const group = failures.filter((_, index) => causes[index] === cause);
    console.log(`  ${group.length}: ${cause?.explanation ?? "UNEXPLAINED"}`);
    for (const { name, message } of group) console.log(`      ${name}${cause ? "" : `: ${message}`}`);
  }
  const living = total - failures.length;
  const possible = total - causes.filter((cause) => cause?.hasNoConstructor).length;
  console.log(`  ${percent(living, total)} spawn and live ${LIFE_SECONDS} s`);
  console.log(`  ${percent(living, possible)} of those whose constructor is in the scripts`);
  return living / possible >= TARGET && !causes.includes(undefined);
}
