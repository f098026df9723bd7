import { readdirSync } from "node:fs";
import { join } from "node:path";
import { readIfPresent } from "../../files/disk-errors.ts";
import { isSkippedName } from "../discovery.ts";
import type { SpecFile } from "../job.ts";

const TEST_FOLDERS = new Set(["spec", "specs", "test", "tests"]);

/** Every Lua file of the specs' projects, loaded or not, but for the specs and their helpers. */
export function sourcesOf(specs: readonly SpecFile[]): string[] {
  const specPaths = new Set(specs.map(({ path }) => path));

  function search(folder: string): string[] {
    return (readIfPresent(folder, (path) => readdirSync(path, { withFileTypes: true })) ?? []).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (isSkippedName(entry.name)) return [];
      if (entry.isDirectory()) return TEST_FOLDERS.has(entry.name) ? [] : search(path);
      return entry.isFile() && /(?<!_spec)\.lua$/.test(entry.name) && !specPaths.has(path) ? [path] : [];
    });
  }

  const roots = new Set(specs.map(({ project }) => project.mod?.path ?? project.root));
  return [...new Set([...roots].flatMap(search))].sort();
}
