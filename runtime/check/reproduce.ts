import { relative } from "node:path";
import type { Finding } from "./findings.ts";
import { narrowedTo, type Request } from "./request.ts";
import { withMods } from "./stages/together.ts";

const LIMIT_FLAGS = { seconds: "--time-limit", memoryMegabytes: "--memory-limit", entities: "--entity-limit" };

/** The arguments of a check that does only what it takes to show a finding again. */
export function reproduction(request: Request, { scene, mods }: Finding, cwd: string): string[] {
  const narrowed = narrowedTo(request, scene);
  const { world, mods: folders } = mods ? withMods(narrowed, mods) : narrowed;
  const flags: [string, unknown][] = [
    ["--stage", scene.stage],
    ["--location", scene.stage === "live" ? (scene.location ?? "forest") : undefined],
    ...(scene.prefabs ?? request.prefabs ?? []).map((name): [string, string] => ["--prefab", name]),
    ...(world.config ?? []).map(({ mod, key, value }): [string, string] => ["--config", `${mod}.${key}=${value}`]),
    ["--max-option-values", scene.stage === "load" ? 0 : undefined],
    ["--game", world.game],
    ["--vm", world.vm],
    ["--seed", world.seed],
    ...Object.entries(LIMIT_FLAGS).map(([limit, flag]): [string, unknown] => [
      flag,
      world.limits?.[limit as keyof typeof LIMIT_FLAGS],
    ]),
  ];
  const paths = folders.map(({ path }) => shortPath(path, cwd));
  return ["check", ...paths, ...flags.flatMap(([flag, value]) => (value === undefined ? [] : [flag, String(value)]))];
}

/** Double quotes mean the same to POSIX shells, cmd and PowerShell, as long as nothing in them is special. */
export function commandLine(args: readonly string[]): string {
  const quoted = (arg: string) => (/["$`!]/.test(arg) ? `'${arg.replaceAll("'", "'\\''")}'` : `"${arg}"`);
  return ["vivarium", ...args.map((arg) => (/^[\w./:=+@-]+$/.test(arg) ? arg : quoted(arg)))].join(" ");
}

function shortPath(path: string, cwd: string): string {
  const route = relative(cwd, path) || ".";
  return route.startsWith("..") || route.startsWith("-") ? path : route;
}
