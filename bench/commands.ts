/** The built command, from launch to exit. */
import { spawnSync } from "node:child_process";
import { median, millisecondsOf, vivarium } from "../conformance/measure.ts";
import { packagePath } from "../runtime/package-path.ts";
import { type Figure, type Inputs, round } from "./figure.ts";

const MOD = packagePath("mods", "packrat");

function secondsOf(runs: number, work: () => void): number {
  return median(Array.from({ length: runs }, () => millisecondsOf(work) / 1000));
}

function command(work: string, runs: number, args: readonly string[], atMost: number): Figure {
  const value = secondsOf(runs, () => {
    const { status, stdout, stderr } = vivarium(args, MOD);
    if (status !== 0) throw new Error(`vivarium ${args.join(" ")} failed:\n${stdout}${stderr}`);
  });
  const bare = secondsOf(runs, () => spawnSync(process.execPath, ["--eval", "0"]));
  return { work, value, unit: "s", target: { atMost }, detail: `median of ${runs}; Node alone takes ${round(bare)} s` };
}

export function* launch(): Iterable<Figure> {
  for (const vm of ["fengari", "lua51"]) {
    yield command(`launch, one tick and exit, ${vm}`, 9, ["run", "--vm", vm, "--seconds", "0.03"], 1);
  }
}

export function* check({ game, skip }: Inputs): Iterable<Figure> {
  yield command("check of a small mod, built-in library", 3, ["check"], 5);
  if (game === undefined) skip("the game's scripts: set DST_SCRIPTS");
  else yield command("check of a small mod, game's scripts", 3, ["check", "--game", game], 15);
}
