import type { FileLocation, FileSystem, Mount } from "./file-system.ts";
import { decodeSource } from "./source-encoding.ts";
import { joinPath, normalisePath, pathBelow } from "./virtual-path.ts";

/** A mount, and a path relative to it. */
interface Place {
  readonly mount: Mount;
  readonly file: string;
}

/** Joins sources into one tree. Where they overlap, the deeper mount wins, and then the earlier one. */
export function createFileSystem(mounts: readonly Mount[]): FileSystem {
  const ordered = mounts
    .map((mount) => ({ ...mount, at: normalisePath(mount.at) }))
    .sort((a, b) => b.at.length - a.at.length);

  function placesOf(path: string): Place[] {
    const normal = normalisePath(path);
    const places: Place[] = [];
    for (const mount of ordered) {
      const file = pathBelow(mount.at, normal);
      if (file !== undefined) places.push({ mount, file });
    }
    return places;
  }

  function holderOf(path: string): Place | undefined {
    return placesOf(path).find(({ mount, file }) => mount.source.isFile(file));
  }

  function read(path: string): Uint8Array | undefined {
    const holder = holderOf(path);
    return holder?.mount.source.read(holder.file);
  }

  function readSource(path: string): Uint8Array | undefined {
    const stored = read(path);
    return stored && decodeSource(stored);
  }

  function list(path: string): string[] {
    const names = new Set(placesOf(path).flatMap(({ mount, file }) => mount.source.list(file)));
    for (const mount of ordered) {
      const towardsMount = pathBelow(normalisePath(path), mount.at)?.split("/")[0];
      if (towardsMount) names.add(towardsMount);
    }
    return [...names].sort();
  }

  function findIgnoringCase(path: string): string | undefined {
    const normal = normalisePath(path);
    let spellings = [""];
    for (const wanted of normal.toLowerCase().split("/")) {
      spellings = spellings.flatMap((folder) =>
        (wanted === ".." ? [wanted] : list(folder))
          .filter((name) => name.toLowerCase() === wanted)
          .map((name) => joinPath(folder, name)),
      );
    }
    return spellings.find((spelling) => spelling !== normal && holderOf(spelling));
  }

  function locate(path: string): FileLocation | undefined {
    // An absent file still belongs to the mod or library that it is under. Anything at all is under the root.
    const place = holderOf(path) ?? placesOf(path).find(({ mount }) => mount.at !== "");
    return place && { mod: place.mount.mod, file: place.file, diskPath: place.mount.source.diskPath(place.file) };
  }

  return {
    read,
    readSource,
    isFile: (path) => holderOf(path) !== undefined,
    list,
    findIgnoringCase,
    locate,
    refresh() {
      for (const { source } of ordered) source.refresh();
    },
  };
}
