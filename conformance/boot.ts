import { spawnSync } from "node:child_process";
import { dirname } from "node:path";
import { InputError } from "../runtime/input-error.ts";
import { packagePath } from "../runtime/package-path.ts";
import { type Inputs, median, millisecondsOf, quietWorld, vivarium } from "./measure.ts";

const RUNS = 5;
const MOST_MEGABYTES = 500;
const REPORT_MEMORY = "data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))";

const RECORD_LOADS = `
  local load = kleiloadlua
  LOADED_FILES = {}
  function kleiloadlua(path, ...)
    local chunk = load(path, ...)
    LOADED_FILES[#LOADED_FILES + 1] = chunk and path
    return chunk
  end`;

/** The whole command, from launch to exit, against native Lua 5.1 loading the same files. They take turns. */
export function boot({ game }: Inputs): boolean {
  const world = quietWorld({ game, beforeBoot: (host) => host.evaluate(RECORD_LOADS) });
  const files = world.evaluate("return LOADED_FILES")[0] as string[];
  const main = world.files.locate("scripts/main.lua")?.diskPath;
  world.dispose();
  if (main === undefined) throw new InputError("Native Lua cannot read a zip: give --game a folder of scripts.");

  const rounds = Array.from({ length: RUNS }, () => ({
    native: timeNative(dirname(main), files),
    ...timeCommand(game),
  }));
  const native = median(rounds.map((round) => round.native)) / 1000;
  const seconds = median(rounds.map((round) => round.milliseconds)) / 1000;
  const megabytes = Math.max(...rounds.map((round) => round.kilobytes)) / 1024;
  const allowed = 1.5 * native + 1;
  console.log(
    `  native lua5.1 loads the ${files.length} files in ${native.toFixed(2)} s, which allows ${allowed.toFixed(2)} s`,
  );
  console.log(`  the command takes ${seconds.toFixed(2)} s and ${megabytes.toFixed(0)} MB`);
  return seconds <= allowed && megabytes < MOST_MEGABYTES;
}

function timeNative(scripts: string, files: readonly string[]): number {
  return millisecondsOf(() => {
    const loader = packagePath("conformance", "native-load.lua");
    const { error, status, stderr } = spawnSync("lua5.1", [loader, scripts], { input: files.join("\n") });
    if (status !== 0) throw new InputError(`lua5.1 did not load the scripts: ${error?.message ?? stderr}`);
  });
}

function timeCommand(game: string): { milliseconds: number; kilobytes: number } {
  let kilobytes = 0;
  const milliseconds = millisecondsOf(() => {
    const folderWithNoMods = packagePath("conformance");
    const { status, stdout, stderr } = vivarium(["run", "--game", game, "--seconds", "0"], folderWithNoMods, [
      "--import",
      REPORT_MEMORY,
    ]);
    if (status !== 0) throw new InputError(`The game did not boot: ${stderr}`);
    kilobytes = Number(stdout);
  });
  return { milliseconds, kilobytes };
}
