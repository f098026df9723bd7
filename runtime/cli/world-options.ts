/** The flags that every command but `init` takes. */
import { type Command, Option } from "commander";
import type { Limits } from "../limits.ts";
import { parseConfigSetting } from "../mods/config.ts";
import { findMods } from "../mods/find-mods.ts";
import { VM_NAMES, type VmName } from "../vm/vm.ts";
import type { WorldHostOptions } from "../world.ts";
import { collect, parseInteger, parsePositive } from "./arguments.ts";
import { readProjectFile } from "./project-file.ts";

export interface WorldFlags {
  readonly game?: string;
  readonly vm?: VmName;
  readonly seed?: number;
  readonly config?: readonly string[];
  readonly timeLimit?: number;
  readonly memoryLimit?: number;
  readonly entityLimit?: number;
  readonly verbose?: boolean;
}

export function withWorldOptions(command: Command, defaultVm = "fengari, or lua51 with --game"): Command {
  return command
    .optionsGroup("World options:")
    .option("--game <path>", "run on the game's own scripts: a folder, scripts.zip, an install, or auto")
    .addOption(new Option("--vm <name>", `the Lua VM (default: ${defaultVm})`).choices(VM_NAMES))
    .option("--seed <n>", "the seed for random numbers (default: 1)", parseInteger)
    .option("--config <[mod.]key=value>", "set a mod's option; may be repeated", collect)
    .option("--time-limit <seconds>", "stop Lua that runs this long in one tick", parsePositive)
    .option("--memory-limit <megabytes>", "stop Lua that needs more memory than this", parsePositive)
    .option("--entity-limit <n>", "stop a world that holds more entities than this", parsePositive)
    .option("--verbose", "show the game's own log")
    .optionsGroup("Options:");
}

/** The flags laid over vivarium.json, as plain data. Without `modPaths` no mods are looked for. */
export function worldOptionsFrom(flags: WorldFlags, modPaths?: readonly string[]): WorldHostOptions {
  const project = readProjectFile(process.cwd());
  const defaults = Object.entries(project.config ?? {}).map(([key, value]) => ({ key, value }));
  const limits = Object.entries({
    seconds: flags.timeLimit ?? project.limits?.seconds,
    memoryMegabytes: flags.memoryLimit ?? project.limits?.memoryMegabytes,
    entities: flags.entityLimit ?? project.limits?.entities,
  }).filter(([, limit]) => limit !== undefined);
  return {
    mods: modPaths && findMods(modPaths, process.cwd()),
    game: flags.game ?? project.game,
    vm: flags.vm ?? project.vm,
    seed: flags.seed ?? project.seed,
    config: [...defaults, ...(flags.config ?? []).map(parseConfigSetting)],
    limits: Object.fromEntries(limits) as Partial<Limits>,
  };
}
