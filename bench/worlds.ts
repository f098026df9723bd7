import { readFileSync } from "node:fs";
import { packagePath } from "../runtime/package-path.ts";
import type { VmName } from "../runtime/vm/vm.ts";
import { WorldHost, type WorldHostOptions } from "../runtime/world.ts";
import type { Inputs } from "./figure.ts";

export interface Setup {
  readonly name: string;
  readonly vm: VmName;
  readonly game?: string;
}

export const SCENE = packagePath("bench", "scene.lua");
export const CREATURES = 200;
/** Grass to ±600 units. */
export const WIDE_MAP: readonly string[] = Array(300).fill(".".repeat(300));

export const BUILT_IN: readonly Setup[] = [
  { name: "built-in library, lua51", vm: "lua51" },
  { name: "built-in library, Fengari", vm: "fengari" },
];

export function allSetups({ game, skip }: Inputs): readonly Setup[] {
  if (game !== undefined) return [...BUILT_IN, { name: "game's scripts, lua51", vm: "lua51", game }];
  skip("the game's scripts: set DST_SCRIPTS");
  return BUILT_IN;
}

/** A scene is set in one call, which may be far longer than any tick. */
export function newWorld({ vm, game }: Setup, options: WorldHostOptions = {}): WorldHost {
  return new WorldHost({ vm, game, onPrint: () => {}, limits: { seconds: 600, memoryMegabytes: 8000 }, ...options });
}

export function addCreatures(world: WorldHost, count = CREATURES): void {
  world.evaluate(readFileSync(SCENE), "scene.lua", count);
}

export function countBrains(world: WorldHost): number {
  const code =
    "local n = 0 for _, inst in pairs(Ents) do n = n + (inst.brain and not inst:IsAsleep() and 1 or 0) end return n";
  return world.evaluate(code)[0] as number;
}
