/** The mods as they were at one moment. A world reads its Lua from such a copy, so it never sees half a save. */
import { statSync } from "node:fs";
import { readIfPresent } from "../files/disk-errors.ts";
import type { FileSource } from "../files/file-system.ts";
import { folderSource } from "../files/folder-source.ts";
import { joinPath } from "../files/virtual-path.ts";
import type { ConfigSetting } from "../mods/config.ts";
import type { ModFolder } from "../mods/find-mods.ts";

export interface FileItem {
  readonly kind: "file";
  readonly mod: string;
  readonly file: string;
  /** Changes when the file is written. */
  readonly stamp: string;
  /** Present for Lua. The same object for as long as the contents are the same. */
  readonly contents?: Uint8Array;
}

export type Item =
  | FileItem
  | { readonly kind: "mod"; readonly stamp: string; readonly folder: ModFolder; readonly folders: readonly string[] }
  | { readonly kind: "config"; readonly stamp: string; readonly settings: readonly ConfigSetting[] };

/** Keyed by `MOD/PATH` for a file, `MOD/` for a mod, and `config`. */
export type Sources = ReadonlyMap<string, Item>;

/** A file may be written again without its time changing, for as long as the disk's clock takes to move on. */
const COARSEST_CLOCK_MS = 2000;
/** Editors' swap, lock and backup files, and folders that hold no part of a mod. */
const IGNORED = /(^|\/)([.#]|node_modules(\/|$))/;

export function readSources(mods: readonly ModFolder[], settings: readonly ConfigSetting[], last: Sources): Sources {
  const sources = new Map<string, Item>([["config", { kind: "config", stamp: JSON.stringify(settings), settings }]]);
  for (const folder of mods) {
    const disk = folderSource(folder.path);
    const folders = [""];
    for (const parent of folders) {
      for (const file of disk.list(parent).map((name) => joinPath(parent, name))) {
        if (IGNORED.test(file)) continue;
        const key = `${folder.name}/${file}`;
        const item = disk.isFile(file) ? readItem(disk, folder.name, file, fileAt(last, key)) : void folders.push(file);
        if (item) sources.set(key, item);
      }
    }
    const paths = folders.map((name) => disk.diskPath(name) as string);
    sources.set(`${folder.name}/`, { kind: "mod", stamp: folder.path, folder, folders: paths });
  }
  return sources;
}

export function fileAt(sources: Sources, key: string): FileItem | undefined {
  const item = sources.get(key);
  return item?.kind === "file" ? item : undefined;
}

/** The sorted keys that were added, removed or changed. */
export function changesBetween(before: Sources, after: Sources): string[] {
  const version = (item: Item | undefined): unknown => (item?.kind === "file" && item.contents) || item?.stamp;
  const keys = new Set([...before.keys(), ...after.keys()]);
  return [...keys].filter((key) => !isSame(version(before.get(key)), version(after.get(key)))).sort();
}

export function modsIn(sources: Sources): Extract<Item, { kind: "mod" }>[] {
  return [...sources.values()].filter((item) => item.kind === "mod");
}

/** One world's view of its mods, which notes each file that the world looks for. */
export class SourceView {
  consulted = new Set<string>();

  constructor(public sources: Sources) {}

  get config(): readonly ConfigSetting[] {
    const item = this.sources.get("config");
    return item?.kind === "config" ? item.settings : [];
  }

  get mods(): ModFolder[] {
    return modsIn(this.sources).map(({ folder }) => ({ ...folder, source: this.sourceOf(folder) }));
  }

  private sourceOf({ name, path }: ModFolder): FileSource {
    const disk = folderSource(path);
    const consult = (file: string): FileItem | undefined => {
      const key = `${name}/${file.normalize()}`;
      this.consulted.add(key);
      return fileAt(this.sources, key);
    };
    const isCopied = (file: string): boolean => isLua(file) && !IGNORED.test(file);
    return {
      ...disk,
      read: (file) => consult(file)?.contents ?? (isCopied(file) ? undefined : disk.read(file)),
      isFile: (file) => consult(file)?.contents !== undefined || (!isCopied(file) && disk.isFile(file)),
    };
  }
}

function isLua(file: string): boolean {
  return file.endsWith(".lua");
}

function isSame(a: unknown, b: unknown): boolean {
  return a === b || (a instanceof Uint8Array && b instanceof Uint8Array && Buffer.compare(a, b) === 0);
}

function readItem(disk: FileSource, mod: string, file: string, last: FileItem | undefined): FileItem | undefined {
  const stats = readIfPresent(disk.diskPath(file) as string, (path) => statSync(path));
  if (!stats) return undefined;
  const stamp = `${stats.ino} ${stats.size} ${stats.mtimeMs}`;
  if (!isLua(file)) return { kind: "file", mod, file, stamp };
  const exactStamp = `${stamp} ${stats.ctimeMs}`;
  if (last?.stamp === exactStamp) return last;
  const contents = disk.read(file);
  if (!contents) return undefined;
  const isRecent = Date.now() - stats.ctimeMs < COARSEST_CLOCK_MS;
  const kept = isSame(last?.contents, contents) ? last?.contents : contents;
  return { kind: "file", mod, file, stamp: isRecent ? "" : exactStamp, contents: kept };
}
