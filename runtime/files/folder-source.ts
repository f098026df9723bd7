import { type Dirent, readdirSync, readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { readIfPresent } from "./disk-errors.ts";
import type { FileSource } from "./file-system.ts";

interface Entry {
  readonly isFolder: boolean;
  /** The real path, with every link followed. */
  readonly path: string;
  readonly parent?: Entry;
}

/**
 * A folder on disk. A path is looked up name by name in cached listings and is never handed to the operating system,
 * so letter case is exact everywhere, and `..`, drive letters and device names find nothing.
 */
export function folderSource(path: string): FileSource {
  const folder = resolve(path);
  const listings = new Map<Entry, Map<string, Entry>>();
  let root = findRoot(folder);

  function listingOf(entry: Entry | undefined): Map<string, Entry> | undefined {
    if (!root || !entry?.isFolder) return undefined;
    let listing = listings.get(entry);
    if (!listing) {
      listing = readListing(entry, root.path);
      listings.set(entry, listing);
    }
    return listing;
  }

  function find(file: string): Entry | undefined {
    let entry = root;
    if (file === "") return entry;
    for (const name of file.normalize().split("/")) {
      entry = listingOf(entry)?.get(name);
      if (!entry) break;
    }
    return entry;
  }

  return {
    read(file) {
      const entry = find(file);
      return entry?.isFolder === false ? readIfPresent(entry.path, (real) => readFileSync(real)) : undefined;
    },
    isFile: (file) => find(file)?.isFolder === false,
    list: (file) => [...(listingOf(find(file))?.keys() ?? [])].sort(),
    diskPath: (file) => join(folder, file),
    refresh() {
      listings.clear();
      root = findRoot(folder);
    },
  };
}

function findRoot(folder: string): Entry | undefined {
  const path = readIfPresent(folder, (link) => realpathSync(link));
  return path === undefined ? undefined : { isFolder: true, path };
}

function readListing(folder: Entry, root: string): Map<string, Entry> {
  const listing = new Map<string, Entry>();
  for (const item of readIfPresent(folder.path, (path) => readdirSync(path, { withFileTypes: true })) ?? []) {
    const path = `${folder.path}${sep}${item.name}`;
    const entry = item.isSymbolicLink() ? followLink(path, folder, root) : entryOf(item, path, folder);
    // Some macOS disks store accented names decomposed, while scripts spell them composed.
    if (entry) listing.set(item.name.normalize(), entry);
  }
  return listing;
}

/** Pipes, sockets and devices have no entry: reading one could block for ever. */
function entryOf(kind: Dirent | Stats, path: string, parent: Entry): Entry | undefined {
  return kind.isFile() || kind.isDirectory() ? { isFolder: kind.isDirectory(), path, parent } : undefined;
}

/** A link has no entry if it is broken, leads out of the root, or leads back up to make the tree endless. */
function followLink(link: string, parent: Entry, root: string): Entry | undefined {
  try {
    const target = realpathSync(link);
    for (let above: Entry | undefined = parent; above; above = above.parent) {
      if (contains(target, above.path)) return undefined;
    }
    return contains(root, target) ? entryOf(statSync(target), target, parent) : undefined;
  } catch {
    return undefined;
  }
}

function contains(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route.split(sep)[0] !== ".." && !isAbsolute(route);
}
