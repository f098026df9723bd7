import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { readIfPresent } from "../files/disk-errors.ts";
import type { FileSource, Mount } from "../files/file-system.ts";
import { folderSource } from "../files/folder-source.ts";
import { modRoot } from "../files/virtual-path.ts";
import { InputError } from "../input-error.ts";

export interface ModFolder {
  /** The folder's name, which is the mod's name in the game. */
  readonly name: string;
  /** Absolute. */
  readonly path: string;
  /** What Lua reads in place of the folder itself. */
  readonly source?: FileSource;
}

/** Each path is a mod or a folder of mods. With none: the working folder if it is a mod, else those in `mods`. */
export function findMods(paths: readonly string[], cwd: string): ModFolder[] {
  const folders = paths.length > 0 ? paths.flatMap((path) => modsNamedBy(path, cwd)) : defaultMods(resolve(cwd));
  const mods = new Map<string, ModFolder>();
  for (const path of folders) {
    const name = basename(path);
    const namesake = mods.get(name);
    if (namesake && namesake.path !== path) {
      throw new InputError(`Two mods are named "${name}": ${namesake.path} and ${path}. Rename one of the folders.`);
    }
    mods.set(name, { name, path });
  }
  return [...mods.values()];
}

/** Puts a mod where the game would find it. */
export function mountMod(mod: ModFolder): Mount {
  return { at: modRoot(mod.name), source: mod.source ?? folderSource(mod.path), mod: mod.name };
}

export function isModFolder(folder: string): boolean {
  return namesIn(folder).includes("modinfo.lua");
}

function defaultMods(cwd: string): string[] {
  return isModFolder(cwd) ? [cwd] : modsInside(join(cwd, "mods"));
}

function modsNamedBy(given: string, cwd: string): string[] {
  // A path written on Windows, as in a shared vivarium.json, works everywhere.
  const path = [given, given.replaceAll("\\", "/")].map((spelling) => resolve(cwd, spelling)).find(existsSync);
  if (path === undefined) throw new InputError(`There is no folder ${given}.`);
  if (!statSync(path).isDirectory()) throw new InputError(`${given} is a file. Name the mod's folder instead.`);
  if (isModFolder(path)) return [path];

  const mods = modsInside(path);
  if (mods.length > 0) return mods;
  const misspelt = namesIn(path).find((name) => name.toLowerCase().startsWith("modinfo"));
  const reason = misspelt
    ? `its ${misspelt} must be named modinfo.lua`
    : "neither it nor a folder in it has a modinfo.lua";
  throw new InputError(`${given} is not a mod: ${reason}.`);
}

function modsInside(folder: string): string[] {
  return namesIn(folder)
    .filter((name) => !name.startsWith("."))
    .sort()
    .map((name) => join(folder, name))
    .filter((path) => existsSync(join(path, "modinfo.lua")) && isModFolder(path));
}

function namesIn(folder: string): string[] {
  return readIfPresent(folder, (path) => readdirSync(path)) ?? [];
}
