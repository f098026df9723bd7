import { readFileSync } from "node:fs";
import { expect, it } from "vitest";

function snapshots(name: string): string {
  return readFileSync(new URL(`__snapshots__/${name}`, import.meta.url), "utf8");
}

// Each library is held to its own snapshots by village_facts_spec.lua. This holds the two to each other, with no game.
it("the village's trees and figures are those recorded from the game's scripts", () => {
  expect(snapshots("village_facts_spec.snap")).toBe(snapshots("village_facts_spec.game.snap"));
});
