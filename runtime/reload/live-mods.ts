import { readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { readIfPresent } from "../files/disk-errors.ts";
import { unlessInputError } from "../input-error.ts";
import { findMods, isModFolder, type ModFolder } from "../mods/find-mods.ts";

/** The mods that some paths name, while mods come and go. */
export class LiveMods {
  private readonly paths: readonly string[];
  /** The paths that are folders of mods, which may fall empty. Any other is a mod, and must stay one. */
  private readonly collections: readonly string[];

  /** With no paths, it looks where `findMods` does. */
  constructor(
    paths: readonly string[],
    private readonly cwd: string,
  ) {
    findMods(paths, cwd);
    this.paths = paths.length > 0 ? paths : [isModFolder(cwd) ? "." : "mods"];
    this.collections = this.paths.filter((path) => !isModFolder(resolve(cwd, path)));
  }

  find(): ModFolder[] {
    const paths = this.paths.filter((path) => !this.collections.includes(path) || this.holdsMods(path));
    return paths.length > 0 ? findMods(paths, this.cwd) : [];
  }

  /** Where a mod may appear or vanish. */
  folders(): string[] {
    return this.paths.flatMap((given) => {
      const path = resolve(this.cwd, given);
      const inside = this.collections.includes(given)
        ? unlessInputError(() => readIfPresent(path, (folder) => readdirSync(folder)))
        : [];
      return [dirname(path), path, ...(inside ?? []).map((name) => join(path, name))];
    });
  }

  private holdsMods(path: string): boolean {
    return unlessInputError(() => findMods([path], this.cwd)) !== undefined;
  }
}
