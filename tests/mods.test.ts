import { describe } from "vitest";
import { describeSpecs } from "../runtime/vitest/index.ts";
import { VMS } from "./support/worlds.ts";

/** Only a guard against hangs, on a machine that is busy with other tests. */
const PATIENCE = { timeout: 300, limits: { seconds: 60 } };

// The VMs share their snapshots, so this also shows that they give the same traces.
for (const vm of VMS) describe(`the example mods on ${vm}`, () => describeSpecs("mods", { ...PATIENCE, vm }));
