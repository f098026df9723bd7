import { existsSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "../input-error.ts";
import type { FileSource, Mount } from "./file-system.ts";
import { folderSource } from "./folder-source.ts";
import { type Computer, steamLibraries, thisComputer } from "./steam-libraries.ts";
import { joinPath } from "./virtual-path.ts";
import { zipSource } from "./zip-source.ts";

const STEAM_FOLDERS = ["Don't Starve Together", "Don't Starve Together Dedicated Server"];

export interface GameFiles {
  /** `scripts`, and for an install the rest of its `data` folder at the root. */
  readonly mounts: Mount[];
  /** Whether the game's animations and images are there to be found. */
  readonly hasArt: boolean;
  /** What was found and where, such as "the scripts in /home/me/scripts.zip". */
  readonly description: string;
}

/**
 * Finds the game in a folder of scripts, a zip of them, or an install of the game or its dedicated server.
 * "auto" searches the Steam libraries. Throws `InputError`, saying where it looked.
 */
export function findGame(pathOrAuto: string, computer: Computer = thisComputer()): GameFiles {
  if (pathOrAuto === "auto") return searchSteam(computer);
  const path = resolve(pathOrAuto);
  if (!existsSync(path)) throw new InputError(`Cannot find the game: there is no file or folder ${pathOrAuto}.`);

  const found = statSync(path).isDirectory()
    ? (installAt(path) ?? scriptsIn(folderSource(path), path))
    : scriptsIn(zipSource(path), path);
  if (found) return found;
  throw new InputError(
    `${pathOrAuto} does not hold the game's scripts. Name the game's install folder, its scripts.zip, ` +
      'the folder that has its main.lua, or "auto".',
  );
}

function searchSteam(computer: Computer): GameFiles {
  const libraries = steamLibraries(computer);
  for (const folder of STEAM_FOLDERS) {
    for (const library of libraries) {
      const install = installAt(join(library, "steamapps", "common", folder));
      if (install) return { ...install, description: `${install.description}, found in the Steam library ${library}` };
    }
  }
  throw new InputError(
    `Cannot find Don't Starve Together in a Steam library. Looked in: ${libraries.join(", ")}. ` +
      "Name its folder with --game PATH.",
  );
}

/** Accepts the install's folder, a macOS application in it, its `data` folder or its `databundles`. */
function installAt(path: string): GameFiles | undefined {
  const applications = folderSource(path)
    .list("")
    .filter((name) => name.endsWith(".app"));
  const dataFolders = [
    join(path, "data"),
    ...[".", ...applications].map((application) => join(path, application, "Contents", "data")),
    basename(path) === "databundles" ? dirname(path) : path,
  ];
  for (const data of dataFolders) {
    const install = installWithData(data);
    if (install) return install;
  }
  return undefined;
}

function installWithData(data: string): GameFiles | undefined {
  const loose = folderSource(data);
  const bundles = join(data, "databundles");
  const bundleNames = folderSource(bundles)
    .list("")
    .filter((name) => name.endsWith(".zip"));
  const hasArt = loose.list("anim").length > 0;

  // As in the game, the bundle comes before scripts that were unpacked beside it.
  const scripts = bundleNames.includes("scripts.zip")
    ? scriptsMount(zipSource(join(bundles, "scripts.zip")))
    : hasArt && scriptsMount(folderSource(join(data, "scripts")));
  if (!scripts) return undefined;

  const art = bundleNames.filter((name) => name !== "scripts.zip").map((name) => zipSource(join(bundles, name)));
  const mounts = [scripts, ...[loose, ...art].map((source) => ({ at: "", source }))];
  return { mounts, hasArt, description: `the install at ${data}` };
}

function scriptsIn(source: FileSource, path: string): GameFiles | undefined {
  const scripts = scriptsMount(source);
  return scripts && { mounts: [scripts], hasArt: false, description: `the scripts in ${path}` };
}

/** Unpacking and repacking leave main.lua at the root, in `scripts`, or inside one more folder. */
function scriptsMount(source: FileSource): Mount | undefined {
  const names = source.list("");
  const roots = names.length === 1 ? ["", ...names] : [""];
  const folder = roots
    .flatMap((root) => [root, joinPath(root, "scripts")])
    .find((candidate) => source.isFile(joinPath(candidate, "main.lua")));
  return folder === undefined ? undefined : { at: "scripts", source: subfolder(source, folder) };
}

function subfolder(source: FileSource, folder: string): FileSource {
  const inside = (path: string): string => (path === "" ? folder : joinPath(folder, path));
  return {
    read: (path) => source.read(inside(path)),
    isFile: (path) => source.isFile(inside(path)),
    list: (path) => source.list(inside(path)),
    diskPath: (path) => source.diskPath(inside(path)),
    refresh: () => source.refresh(),
  };
}
