import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { readIfPresent } from "../files/disk-errors.ts";
import { InputError } from "../input-error.ts";
import { isInside } from "./display-path.ts";
import type { SpecFile } from "./job.ts";
import { Projects } from "./projects.ts";

/** Other people's code, whose specs are not the project's. */
const FOREIGN_FOLDERS = new Set(["node_modules", "lua_modules"]);

export function isSkippedName(name: string): boolean {
  return name.startsWith(".") || FOREIGN_FOLDERS.has(name);
}

/** The spec files in the paths, or in the working folder, in a fixed order. Throws `InputError` if there are none. */
export async function findSpecs(paths: readonly string[], cwd: string, task?: string): Promise<SpecFile[]> {
  const projects = new Projects(cwd, task);
  const found = new Map<string, SpecFile>();
  const visited = new Set<string>();

  async function add(path: string, start: string): Promise<void> {
    if (statSync(path).isDirectory()) await search(path, start);
    else found.set(path, { path, project: (await projects.of(dirname(path), start)).project });
  }

  async function search(folder: string, start: string): Promise<void> {
    // Links can make a tree endless.
    if (visited.has(realpathSync(folder))) return;
    visited.add(realpathSync(folder));
    const { project, busted } = await projects.of(folder, start);
    const roots = project.root === folder ? busted?.roots : undefined;
    if (roots && !roots.some((root) => isInside(root, folder))) {
      for (const root of roots.filter(existsSync)) await add(root, folder);
      return;
    }
    const isSpec = busted?.isSpec ?? ((name: string) => name.endsWith("_spec.lua"));
    const descends = busted?.recursive !== false || project.root === folder;
    const entries = readIfPresent(folder, (path) => readdirSync(path, { withFileTypes: true })) ?? [];
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = join(folder, entry.name);
      if (isSkippedName(entry.name) || (entry.isSymbolicLink() && !existsSync(path))) continue;
      const kind = entry.isSymbolicLink() ? statSync(path) : entry;
      if (kind.isDirectory() && descends) await search(path, start);
      else if (kind.isFile() && entry.name.endsWith(".lua") && isSpec(entry.name)) found.set(path, { path, project });
    }
  }

  for (const given of paths.length > 0 ? paths : ["."]) {
    const path = [given, given.replaceAll("\\", "/")].map((spelling) => resolve(cwd, spelling)).find(existsSync);
    if (path === undefined) throw new InputError(`There is no file or folder ${given}.`);
    await add(path, path);
  }
  if (found.size > 0) return [...found.values()];
  throw new InputError(`Found no specs in ${paths.join(", ") || "this folder"}. A spec's name ends in _spec.lua.`);
}
