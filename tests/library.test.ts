import { describe } from "vitest";
import { describeSpecs } from "../runtime/vitest/index.ts";
import { VMS } from "./support/worlds.ts";

/** Only a guard against hangs, on a machine that is busy with other tests. */
const PATIENCE = { timeout: 300, limits: { seconds: 60 }, workers: 2 };
const game = process.env.DST_SCRIPTS;

for (const vm of VMS) {
  describe(`the built-in library on ${vm}`, () => describeSpecs("tests/library", { ...PATIENCE, vm }));
}

describe("the game's own scripts", async (it) => {
  if (game) await describeSpecs("tests/library", { ...PATIENCE, game });
  else it.skip("pass the library's specs (set DST_SCRIPTS)");
});
