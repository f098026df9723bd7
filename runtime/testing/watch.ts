import { basename, resolve } from "node:path";
import { watch } from "chokidar";
import { InputError } from "../input-error.ts";
import type { ModFolder } from "../mods/find-mods.ts";
import { terminalSafe } from "../terminal-safe.ts";
import { isSkippedName } from "./discovery.ts";
import { displayPath, isInside } from "./display-path.ts";
import type { SpecFile } from "./job.ts";
import { plural } from "./reporters/explain.ts";
import type { RunOutcome } from "./run.ts";

/** Editors save in several steps, and the watcher drops a second change that comes within 50 ms. */
const QUIET_MILLISECONDS = 80;

/** Runs the specs, then again those that each change can affect, until the process is interrupted. */
export async function watchSpecs(
  paths: readonly string[],
  mods: readonly ModFolder[],
  find: () => Promise<SpecFile[]>,
  run: (files: readonly SpecFile[], generation: number) => Promise<RunOutcome>,
): Promise<never> {
  let files = await find();
  const folders = [...paths.map((path) => resolve(path)), ...(paths.length === 0 ? [resolve()] : [])];
  folders.push(...mods.map(({ path }) => path), ...files.map(({ project }) => project.root));
  const nextChanges = await watchFolders([...new Set(folders)]);
  const inputs = new Map<string, ReadonlySet<string>>();

  for (let generation = 0, due = files; ; generation++) {
    if (due.length > 0) {
      for (const [spec, read] of (await run(due, generation)).inputs) inputs.set(spec, read);
      process.stderr.write("\nWatching for changes. Press Ctrl-C to stop.\n");
    }
    const changed = await nextChanges();
    const before = new Map(files.map(({ path, project }) => [path, JSON.stringify(project)]));
    try {
      files = await find();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      process.stderr.write(`error: ${terminalSafe(error.message)}\n`);
      files = [];
    }
    due = files.filter(
      ({ path, project }) =>
        before.get(path) !== JSON.stringify(project) || changed.some((file) => inputs.get(path)?.has(file)),
    );
    const names = terminalSafe(changed.map((file) => displayPath(file, resolve())).join(", "));
    if (due.length > 0) process.stderr.write(`\nChanged: ${names}. Running ${plural(due.length, "file")}.\n`);
  }
}

/** The function that it gives waits for files to change, and names all that have since it last returned. */
async function watchFolders(folders: readonly string[]): Promise<() => Promise<string[]>> {
  const changed = new Set<string>();
  let wake = (): void => {};
  let timer: NodeJS.Timeout | undefined;

  function ignored(path: string): boolean {
    const [file, name] = [resolve(path), basename(path)];
    const leadsToFolder = folders.some((folder) => isInside(file, folder));
    return isSkippedName(name) && name !== ".busted" && !leadsToFolder;
  }

  const watcher = watch([...folders], { ignoreInitial: true, ignored, ignorePermissionErrors: true });
  watcher.on("error", (error) => process.stderr.write(`warning: ${terminalSafe((error as Error).message)}\n`));
  watcher.on("all", (_event, path) => {
    changed.add(resolve(path));
    clearTimeout(timer);
    timer = setTimeout(() => {
      timer = undefined;
      wake();
    }, QUIET_MILLISECONDS);
  });
  await new Promise<void>((ready) => watcher.once("ready", ready));

  return async () => {
    while (changed.size === 0 || timer !== undefined) await new Promise<void>((woken) => (wake = woken));
    const files = [...changed];
    changed.clear();
    return files;
  };
}
