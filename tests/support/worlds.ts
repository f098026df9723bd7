import { onTestFinished } from "vitest";
import { createWorld, type World, type WorldOptions } from "../../runtime/index.ts";

export const VMS = ["fengari", "lua51"] as const;

/** A world that is disposed when the test ends. */
export function testWorld(options: WorldOptions = {}): World {
  const world = createWorld({ onPrint: () => {}, ...options });
  onTestFinished(() => world.dispose());
  return world;
}
