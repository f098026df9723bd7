/** How fast worlds tick, and how that changes with their size. */
import { median } from "../conformance/measure.ts";
import { TICKS_PER_SECOND } from "../runtime/engine/clock.ts";
import type { WorldHost } from "../runtime/world.ts";
import { type Figure, type Inputs, round } from "./figure.ts";
import { interleaved, megabytesInUse, millisecondsOf } from "./meters.ts";
import { addCreatures, allSetups, BUILT_IN, CREATURES, countBrains, newWorld, type Setup, WIDE_MAP } from "./worlds.ts";

const SEEDS = [1, 2, 3];
const WARM_UP_SECONDS = 5;
const SCENE_SECONDS = 60;
const COMPARED_SECONDS = 12;
const SLEEPERS = 20_000;

function perTick(milliseconds: number, seconds: number): string {
  return `${round(milliseconds / seconds / TICKS_PER_SECOND)} ms`;
}

export function* scene(inputs: Inputs): Iterable<Figure> {
  for (const setup of allSetups(inputs)) {
    const runs = SEEDS.map((seed) => {
      const world = newWorld(setup, { seed });
      addCreatures(world);
      world.advance(WARM_UP_SECONDS);
      const time = millisecondsOf(() => world.advance(SCENE_SECONDS));
      const brains = countBrains(world);
      world.dispose();
      return { time, brains };
    });
    yield {
      work: `${CREATURES} creatures, ${setup.name}`,
      value: (SCENE_SECONDS * 1000) / median(runs.map(({ time }) => time)),
      unit: "times real time",
      target: { atLeast: setup.game ? 10 : setup.vm === "lua51" ? 100 : 5 },
      detail: `a tick, by seed: ${runs.map(({ time, brains }) => `${perTick(time, SCENE_SECONDS)} (${brains} brains left)`).join(", ")}`,
    };
  }
}

async function populated(setup: Setup, count: number): Promise<[world: WorldHost, megabytes: number]> {
  const world = newWorld(setup, { map: WIDE_MAP });
  // The memory of lua51 grows in steps and holds garbage, so Lua is asked what it really uses.
  const inUse = async (): Promise<number> =>
    setup.vm === "lua51"
      ? (await megabytesInUse("heap")) +
        (world.evaluate('collectgarbage() return collectgarbage("count")')[0] as number) / 1024
      : megabytesInUse();
  const empty = await inUse();
  addCreatures(world, count);
  world.advance(WARM_UP_SECONDS);
  return [world, (await inUse()) - empty];
}

export async function* crowd(): AsyncIterable<Figure> {
  for (const setup of BUILT_IN) {
    // Compiled code is shared, and should be counted against neither world.
    (await populated(setup, CREATURES))[0].dispose();
    const [few, fewMegabytes] = await populated(setup, CREATURES);
    const [many, manyMegabytes] = await populated(setup, 10 * CREATURES);
    const [fewTime, manyTime] = interleaved(COMPARED_SECONDS / 4, [() => few.advance(4), () => many.advance(4)]);
    const common = { unit: "times as much", target: { atMost: 12 } };
    yield {
      ...common,
      work: `ten times the creatures, time, ${setup.name}`,
      value: manyTime / fewTime,
      detail: `${perTick(manyTime, COMPARED_SECONDS)} a tick against ${perTick(fewTime, COMPARED_SECONDS)}`,
    };
    yield {
      ...common,
      work: `ten times the creatures, memory, ${setup.name}`,
      value: manyMegabytes / fewMegabytes,
      detail: `${round(manyMegabytes)} MB over an empty world against ${round(fewMegabytes)} MB`,
    };
    few.dispose();
    many.dispose();
  }
}

/** Mostly scenery, as in the game, in a field far from the player. */
const ADD_SLEEPERS = `
  local prefabs = { "evergreen", "grass", "sapling", "berrybush", "rock1", "flower", "reeds", "flint", "twigs", "rabbit" }
  for index = 0, ... - 1 do
    local inst = SpawnPrefab(prefabs[index % #prefabs + 1])
    inst.Transform:SetPosition(250 + index % 100 * 3, 0, -300 + math.floor(index / 100) * 3)
  end`;

/** Nothing sleeps without a player, and one would leave most of the scene asleep too. */
const KEEP_SCENE_AWAKE = `
  AllPlayers[1].components.health:SetInvincible(true)
  for _, inst in ipairs(TheSim:FindEntities(0, 0, 0, 150)) do inst.entity:SetCanSleep(false) end`;

function withSleepers(setup: Setup, count: number): WorldHost {
  const world = newWorld(setup, { map: WIDE_MAP });
  world.addPlayer();
  world.evaluate(ADD_SLEEPERS, "sleepers", count);
  world.advance(1);
  world.evaluate("math.randomseed(1)");
  addCreatures(world);
  world.evaluate(KEEP_SCENE_AWAKE);
  world.advance(WARM_UP_SECONDS);
  return world;
}

export function* sleepers(): Iterable<Figure> {
  for (const setup of BUILT_IN) {
    const [without, crowded] = [withSleepers(setup, 0), withSleepers(setup, SLEEPERS)];
    const [before, after] = interleaved(SCENE_SECONDS / 2, [() => without.advance(2), () => crowded.advance(2)]);
    const asleep = [...crowded.engine.entities.values()].filter(({ awake }) => !awake).length;
    yield {
      work: `${SLEEPERS} sleepers added, ${setup.name}`,
      value: after / before,
      unit: "times as long",
      target: { atMost: 1.1 },
      detail: `${perTick(after, SCENE_SECONDS)} a tick against ${perTick(before, SCENE_SECONDS)}, with ${asleep} asleep`,
    };
    without.dispose();
    crowded.dispose();
  }
}
