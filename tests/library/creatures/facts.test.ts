import { readFileSync } from "node:fs";
import { expect, it } from "vitest";

function snapshots(name: string): string {
  return readFileSync(new URL(`__snapshots__/${name}`, import.meta.url), "utf8");
}

// The specs hold each library to its own snapshots. This holds the two to each other, with no game.
it.each(["caves", "herds", "village"])("the trees and figures of the %s are those recorded from the game", (group) => {
  expect(snapshots(`${group}_facts_spec.snap`)).toBe(snapshots(`${group}_facts_spec.game.snap`));
});
