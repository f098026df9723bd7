/** Reproduces the figures of docs/performance.md. */
import { spawnSync } from "node:child_process";
import { cpus, loadavg } from "node:os";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { Argument, Command } from "commander";
import { check, launch } from "./commands.ts";
import { disposal } from "./disposal.ts";
import { type Benchmark, formatFigure, isMet } from "./figure.ts";
import { inspector } from "./inspector.ts";
import { pureLua } from "./pure-lua.ts";
import { reload } from "./reload.ts";
import { searches } from "./searches.ts";
import { crowd, scene, sleepers } from "./simulation.ts";

const BENCHMARKS: Readonly<Record<string, Benchmark>> = {
  "pure-lua": pureLua,
  scene,
  crowd,
  sleepers,
  searches,
  disposal,
  launch,
  check,
  reload,
  inspector,
};

async function runHere(name: string): Promise<boolean> {
  const scripts = process.env.DST_SCRIPTS || undefined;
  const game = scripts === undefined || scripts === "auto" ? scripts : resolve(scripts);
  const skip = (reason: string): void => console.log(`  skipped: ${reason}`);
  console.log(`${name} (load ${loadavg()[0]?.toFixed(1)} on ${cpus().length} cores)`);
  let met = true;
  for await (const figure of (BENCHMARKS[name] as Benchmark)({ game, skip })) {
    console.log(formatFigure(figure));
    met &&= isMet(figure);
  }
  return met;
}

/** So that what V8 learned or kept from one benchmark does not bear on the next. */
function runApart(name: string): boolean {
  const args = [...process.execArgv, fileURLToPath(import.meta.url), name];
  return spawnSync(process.execPath, args, { stdio: "inherit" }).status === 0;
}

const { args } = new Command("npm run bench --")
  .description("Measures each target. DST_SCRIPTS names the game's scripts. Exits with 1 if a target is missed.")
  .addArgument(new Argument("[benchmark...]", "by default, all").choices(Object.keys(BENCHMARKS)))
  .parse();
const names = args.length > 0 ? args : Object.keys(BENCHMARKS);
const met = names.length === 1 ? await runHere(names[0] as string) : names.map(runApart).every(Boolean);
process.exitCode = met ? 0 : 1;
