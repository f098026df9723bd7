import { describe } from "vitest";
import { describeSpecs } from "../../runtime/vitest/index.ts";
import { VMS } from "../support/worlds.ts";

const game = process.env.DST_SCRIPTS;

// The specs in specs/plain also pass under busted itself.
for (const vm of VMS) describe(`on ${vm}`, () => describeSpecs("tests/testing/specs", { vm, limits: { seconds: 60 } }));

describe("on the game's own scripts", async (it) => {
  if (game) await describeSpecs("tests/testing/specs/world", { game });
  else it.skip("sim behaves alike (set DST_SCRIPTS)");
});
