/** Which files a folder needs to be a mod with specs, editor settings and CI. */
import { readdirSync, readFileSync } from "node:fs";
import { basename, join, relative, sep } from "node:path";
import { readIfPresent } from "../files/disk-errors.ts";
import { manifest, packagePath } from "../package-path.ts";
import { engineDefinitions } from "../reference/engine-definitions.ts";
import { scriptDefinitions } from "../reference/script-definitions.ts";
import { type ModNames, namesFor, withNames } from "./mod-names.ts";

/** Contents by path, which is relative and has forward slashes. They are made only if the file is missing. */
export type Scaffold = Record<string, () => string>;

const DEFINITIONS = ".vivarium/definitions";
const ENTRY_FILES = ["modmain.lua", "modworldgenmain.lua"];

const EDITOR_SETTINGS = {
  "runtime.version": "Lua 5.1",
  "runtime.path": ["scripts/?.lua", "?.lua"],
  "workspace.library": [DEFINITIONS],
  "workspace.checkThirdParty": false,
  // modinfo.lua consists of lowercase globals, and the definitions leave out trailing parameters that only the game reads.
  "diagnostics.disable": ["lowercase-global", "redundant-parameter"],
};

export function scaffoldFor(folder: string): Scaffold {
  return {
    ...modFiles(folder),
    ".luarc.json": () => `${JSON.stringify(EDITOR_SETTINGS, null, 2)}\n`,
    [`${DEFINITIONS}/engine.lua`]: engineDefinitions,
    [`${DEFINITIONS}/scripts.lua`]: scriptDefinitions,
    [`${DEFINITIONS}/spec.lua`]: () => readAsset("definitions", "spec.lua"),
    ".github/workflows/vivarium.yml": () =>
      readAsset("new-mod", "workflow.yml").replace("VIVARIUM_VERSION", manifest().version),
  };
}

function modFiles(folder: string): Scaffold {
  const names = namesFor(basename(folder));
  const creature = template("creature", names);
  const present = filesIn(folder);
  const entries = present.filter((path) => ENTRY_FILES.includes(path));
  const loadsCreature = (entry: string): boolean =>
    readFileSync(join(folder, entry), "latin1").includes(`"${names.prefab}"`);
  const isNew = entries.length === 0 && !present.includes("modinfo.lua");
  if (isNew || entries.some(loadsCreature)) return creature;

  // A mod with code of its own would never load the creature.
  return template("existing", names, (path) => !isSpec(path) || !present.some(isSpec));
}

function isSpec(path: string): boolean {
  return path.endsWith("_spec.lua");
}

function template(name: string, names: ModNames, wanted = (_path: string): boolean => true): Scaffold {
  const paths = filesIn(packagePath("assets", "new-mod", name)).filter(wanted);
  return Object.fromEntries(
    paths.map((path) => [withNames(path, names), () => withNames(readAsset("new-mod", name, path), names)]),
  );
}

function filesIn(folder: string): string[] {
  const entries = readIfPresent(folder, (path) => readdirSync(path, { recursive: true, withFileTypes: true })) ?? [];
  return entries
    .filter((entry) => !entry.isDirectory())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .sort();
}

function readAsset(...segments: string[]): string {
  return readFileSync(packagePath("assets", ...segments), "utf8");
}
