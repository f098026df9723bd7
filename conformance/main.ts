/** Reproduces the figures of docs/game-scripts.md. */
import { resolve } from "node:path";
import { Command } from "commander";
import { InputError } from "../runtime/input-error.ts";
import { boot } from "./boot.ts";
import { characters } from "./characters.ts";
import { days } from "./days.ts";
import { library } from "./library.ts";
import type { Measure } from "./measure.ts";
import { mods } from "./mods.ts";
import { prefabs } from "./prefabs.ts";
import { snapshot } from "./snapshot.ts";
import { surface } from "./surface.ts";

const MEASURES: Readonly<Record<string, Measure>> = {
  surface,
  boot,
  snapshot,
  characters,
  days,
  prefabs,
  library,
  mods,
};

const command = new Command("npm run conformance --")
  .argument("[measure...]", `any of: ${Object.keys(MEASURES).join(", ")}; by default, all that the inputs allow`)
  .option("--game <path>", "the game's scripts (DST_SCRIPTS)", process.env.DST_SCRIPTS)
  .option("--mods <folder>", "a folder of mods (DST_MODS)", process.env.DST_MODS)
  .option("--only <name...>", "just these prefabs, characters or mods", [])
  .parse();
const options = command.opts<{ game?: string; mods?: string; only: string[] }>();

function measureAll(): boolean {
  const { game, mods, only } = options;
  if (game === undefined) throw new InputError("Name the game's scripts with --game or DST_SCRIPTS.");
  const possible = Object.keys(MEASURES).filter((name) => name !== "mods" || mods !== undefined);
  const outcomes = (command.args.length > 0 ? command.args : possible).map((name) => {
    const measure = MEASURES[name];
    if (!measure) throw new InputError(`There is no measure "${name}".`);
    console.log(name);
    const met = measure({ game: game === "auto" ? game : resolve(game), mods, only });
    console.log(`  target ${met ? "met" : "NOT MET"}`);
    return met;
  });
  return outcomes.every(Boolean);
}

try {
  process.exitCode = measureAll() ? 0 : 1;
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  command.error(error.message, { exitCode: 2 });
}
