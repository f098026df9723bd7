import * as v from "valibot";
import { checkShape } from "../../check-shape.ts";
import { toText } from "../../vm/bytes.ts";
import type { LuaData } from "../../vm/vm.ts";
import type { WorldHostOptions } from "../../world.ts";
import type { Job } from "../job.ts";
import { modsOf } from "./mods.ts";

const Choice = v.strictObject({
  seed: v.optional(v.pipe(v.number(), v.safeInteger())),
  map: v.optional(v.array(v.string())),
  location: v.optional(v.picklist(["forest", "cave"])),
  config: v.optional(v.record(v.string(), v.any())),
  settings: v.optional(v.record(v.string(), v.string())),
});

/** Checks what a spec gave to `sim.world`. Throws `InputError`. */
export function readChoice(given: LuaData = {}): v.InferOutput<typeof Choice> {
  // Lua's empty table reads as a list.
  const isEmpty = (value: unknown) => Array.isArray(value) && value.length === 0;
  const filled = Object.entries(given).filter(([, value]) => !isEmpty(value));
  return checkShape(Choice, Object.fromEntries(filled), "sim.world");
}

/** The spec's choice laid over the command line's. Two worlds are alike if these have the same JSON. */
export function worldOptionsFor(job: Job, given: LuaData): WorldHostOptions {
  const { seed, map, location, config = {}, settings } = readChoice(given);
  const { world } = job.settings;
  const mods = modsOf(job);
  // A run over several mods may carry options for one that this spec does not load.
  const isForAnother = (key: string) =>
    job.settings.modNames.some((name) => key.startsWith(`${name}.`) && !mods.some((mod) => mod.name === name));
  const chosen = Object.entries(config).map(([key, value]) => ({
    key: toText(key),
    value: typeof value === "string" ? toText(value) : value,
  }));
  return {
    ...world,
    mods,
    seed: seed ?? job.extraSeed ?? world.seed,
    map,
    location: location ?? "forest",
    settings,
    config: [...(mods.length > 0 ? (world.config ?? []) : []).filter(({ key }) => !isForAnother(key)), ...chosen],
  };
}
