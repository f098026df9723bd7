import { existsSync, statSync } from "node:fs";
import { setImmediate as yieldToEvents } from "node:timers/promises";
import { Command, InvalidArgumentError, Option } from "commander";
import { TICKS_PER_SECOND, ticksIn } from "../../engine/clock.ts";
import type { Role } from "../../engine/engine.ts";
import { ScriptError } from "../../errors/script-error.ts";
import { writeFileAtomically } from "../../files/atomic-write.ts";
import { readBinaryFile } from "../../files/read-text-file.ts";
import { decodeSource } from "../../files/source-encoding.ts";
import { InputError } from "../../input-error.ts";
import type { Location } from "../../library/script-library.ts";
import { frameReader } from "../../profile/frames.ts";
import { Profiler } from "../../profile/profiler.ts";
import { profileReport } from "../../profile/report.ts";
import { speedscopeFile } from "../../profile/speedscope.ts";
import { readSaveFile, writeSaveFile } from "../../saves/save-file.ts";
import type { SavedWorld } from "../../saves/saved-world.ts";
import { terminalSafe } from "../../terminal-safe.ts";
import { formatTraceRecord, startTrace, TRACE_HEADER } from "../../trace.ts";
import { WorldHost } from "../../world.ts";
import { parseSeconds } from "../arguments.ts";
import { noticePrinter } from "../notices.ts";
import { type WorldFlags, withWorldOptions, worldOptionsFrom } from "../world-options.ts";

interface RunFlags extends WorldFlags {
  readonly seconds: number;
  readonly script?: string;
  readonly player?: string;
  readonly location?: Location;
  readonly role?: Role;
  readonly trace?: string;
  readonly profile?: string | true;
  readonly save?: string;
  readonly load?: string;
}

export function runCommand(): Command {
  const command = new Command("run")
    .description("simulate a world with mods, then exit")
    .argument("[mod...]", "a mod's folder or a folder of mods (default: . if it is a mod, else ./mods)")
    .option("--seconds <n>", "how much game time to simulate", parseSeconds, 10)
    .option("--script <file>", "a Lua file to run once the world is up")
    .option("--player <character>", "join a player at the origin, such as wilson")
    .addOption(new Option("--location <name>", "the kind of world").choices(["forest", "cave"]).conflicts("load"))
    .addOption(
      new Option("--role <name>", "run as the server, or as a client with no server").choices(["server", "client"]),
    )
    .option("--trace <file>", "write what happened: events, states, brain branches and positions")
    .option("--profile [file]", "show where the time goes; a file gets the samples, for speedscope", parseProfileFile)
    .option("--save <file>", "save the world at the end")
    .option("--load <file>", "start from a saved world")
    .action(run);
  return withWorldOptions(command);
}

async function run(modPaths: string[], flags: RunFlags): Promise<void> {
  if (flags.role === "client" && (flags.save ?? flags.load) !== undefined) {
    throw new InputError("A client has no world to save or load: drop --role client.");
  }
  const options = worldOptionsFrom(flags, modPaths);
  const script = flags.script === undefined ? undefined : decodeSource(readBinaryFile(flags.script));
  const saved = flags.load === undefined ? undefined : readSaveFile(flags.load);
  const profiler = flags.profile === undefined ? undefined : new Profiler();
  const world = new WorldHost({
    ...options,
    saved,
    location: flags.location,
    role: flags.role,
    onNotice: noticePrinter(!!flags.verbose),
    onVm: (vm) => profiler?.attach(vm),
  });
  if (saved) warnOfAbsentMods(saved, world);
  if (flags.role === undefined && world.library.kind === "game") warnOfClientMods(world);

  const drainTrace = flags.trace === undefined ? undefined : startTrace(world);
  const traceLines = [TRACE_HEADER];
  const collectTrace = (): void => {
    for (const record of drainTrace?.() ?? []) traceLines.push(formatTraceRecord(record));
  };
  try {
    if (flags.player !== undefined) world.addPlayer(flags.player);
    if (script) world.evaluate(script, flags.script);
    for (let tick = 1; tick <= ticksIn(flags.seconds); tick++) {
      if (profiler) profiler.tick(() => world.tick());
      else world.tick();
      if (tick % TICKS_PER_SECOND !== 0) continue;
      collectTrace();
      // A closed pipe is only noticed between turns of the event loop.
      await yieldToEvents();
    }
    collectTrace();
    if (flags.save !== undefined) writeSaveFile(flags.save, world.save());
    process.stderr.write(`${summary(world, flags.seconds)}\n`);
  } catch (error) {
    if (error instanceof ScriptError && !error.details.hitLimit) collectTrace();
    throw error;
  } finally {
    // The trace of a run that failed is the one most worth reading.
    if (flags.trace !== undefined) writeFileAtomically(flags.trace, `${traceLines.join("\n")}\n`);
    world.dispose();
    if (profiler) showProfile(profiler, world, flags.profile);
  }
}

/** The flag's file is optional, so it would swallow a mod named straight after it. */
function parseProfileFile(path: string): string {
  if (!(existsSync(path) && statSync(path).isDirectory())) return path;
  throw new InvalidArgumentError("That is a folder. Name mods before --profile.");
}

function showProfile(profiler: Profiler, world: WorldHost, file: RunFlags["profile"]): void {
  profiler.stop();
  const read = frameReader(world.diagnosis);
  process.stderr.write(`\n${profileReport(profiler, read)}`);
  if (typeof file === "string") writeFileAtomically(file, speedscopeFile(profiler, read));
}

function warnOfAbsentMods(saved: SavedWorld, world: WorldHost): void {
  for (const name of saved.mods.filter((wanted) => !world.mods.some((mod) => mod.name === wanted))) {
    world.notice({
      kind: "absent-mod",
      message: `the save was made with the mod ${name}; without it, its entities are left out`,
    });
  }
}

function warnOfClientMods(world: WorldHost): void {
  for (const { name } of world.mods.filter(({ clientOnly }) => clientOnly)) {
    const message = `${name} is a client-only mod and this is a server; try --role client --player wilson`;
    world.notice({ kind: "client-only-mod", message });
  }
}

function summary({ mods, library, vm, engine }: WorldHost, seconds: number): string {
  const loaded = mods.length === 0 ? "no mods" : terminalSafe(mods.map(({ name }) => name).join(", "));
  const scripts = library.kind === "game" ? "the game's scripts" : "the built-in library";
  return `Ran ${seconds} s of ${loaded} on ${scripts} (${vm.name}, seed ${engine.seed}) with no errors.`;
}
