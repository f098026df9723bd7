import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "../input-error.ts";
import { isModFolder } from "../mods/find-mods.ts";
import { type BustedFile, readBustedFile } from "./busted-file.ts";
import { isInside } from "./display-path.ts";
import type { Project } from "./job.ts";

const NO_SELECTION = { filter: [], filterOut: [], tags: [], excludeTags: [] };

/** Finds what a folder belongs to, reading each `.busted` file once. */
export class Projects {
  private readonly bustedFiles = new Map<string, BustedFile | undefined>();

  /** `task` names a section of the `.busted` files. */
  constructor(
    private readonly cwd: string,
    private readonly task?: string,
  ) {}

  async bustedFileIn(folder: string): Promise<BustedFile | undefined> {
    if (!this.bustedFiles.has(folder)) {
      const path = join(folder, ".busted");
      this.bustedFiles.set(folder, existsSync(path) ? await readBustedFile(path, this.task) : undefined);
    }
    return this.bustedFiles.get(folder);
  }

  /**
   * As for busted, a `.busted` file where the search began rules all below it. Otherwise the root is the nearest
   * folder with such a file or a modinfo.lua, then the working folder, then the folder that holds `spec`.
   */
  async of(folder: string, start: string): Promise<{ project: Project; busted?: BustedFile }> {
    const above = ancestors(folder);
    const modPath = above.find((path) => existsSync(join(path, "modinfo.lua")) && isModFolder(path));
    const hasBusted = (path: string) => existsSync(join(path, ".busted"));
    const ruling = [this.cwd, start].find((path) => isInside(path, folder) && hasBusted(path));
    const marked = ruling ?? above.find((path) => path === modPath || hasBusted(path));
    const root = marked ?? (isInside(this.cwd, folder) ? this.cwd : holderOfSpecs(above));
    const busted = await this.bustedFileIn(root);
    if (this.task !== undefined && !busted) throw new InputError(`--run needs a .busted file, and ${root} has none.`);
    const mod = modPath === undefined ? undefined : { name: basename(modPath), path: modPath };
    return { project: { ...NO_SELECTION, ...busted?.settings, root, mod }, busted };
  }
}

function ancestors(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...ancestors(dirname(folder))];
}

function holderOfSpecs(above: readonly string[]): string {
  const specs = above.find((path) => basename(path) === "spec");
  return specs === undefined ? (above[0] as string) : dirname(specs);
}
