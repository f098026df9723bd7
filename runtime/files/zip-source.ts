import { closeSync, openSync, readSync, statSync } from "node:fs";
import { diskError } from "./disk-errors.ts";
import type { FileSource } from "./file-system.ts";
import { normalisePath, pathBelow, splitPath } from "./virtual-path.ts";
import { listZip, unpackEntry, type ZipData, type ZipEntry } from "./zip-archive.ts";

interface Contents {
  readonly zip: ZipData;
  readonly files: Map<string, ZipEntry>;
  readonly folders: Map<string, Set<string>>;
}

/**
 * A zip on disk. Its directory is read on first use and each file when it is asked for, so a bundle of any size costs
 * little. Reading throws `InputError` if the archive is damaged or past `ZIP_LIMITS`.
 */
export function zipSource(path: string): FileSource {
  let cached: Contents | undefined;

  function contents(): Contents {
    cached ??= indexZip(zipOnDisk(path));
    return cached;
  }

  return {
    read(file) {
      const { zip, files } = contents();
      const entry = files.get(file);
      return entry && unpackEntry(zip, entry);
    },
    isFile: (file) => contents().files.has(file),
    list: (folder) => [...(contents().folders.get(folder) ?? [])].sort(),
    diskPath: () => undefined,
    refresh() {
      cached = undefined;
    },
  };
}

function indexZip(zip: ZipData): Contents {
  const contents: Contents = { zip, files: new Map(), folders: new Map() };
  for (const entry of listZip(zip)) {
    const path = pathBelow("", normalisePath(entry.name));
    if (!path || /[\\/]$/.test(entry.name)) continue;
    contents.files.set(path, entry);
    addToFolders(contents.folders, path);
  }
  return contents;
}

function addToFolders(folders: Contents["folders"], path: string): void {
  const [folder, name] = splitPath(path);
  const known = folders.get(folder);
  folders.set(folder, (known ?? new Set<string>()).add(name));
  if (!known && folder !== "") addToFolders(folders, folder);
}

/** The file is open only during a read, so there is nothing to dispose of, and Steam is free to update it. */
function zipOnDisk(path: string): ZipData {
  function reading<T>(read: () => T): T {
    try {
      return read();
    } catch (error) {
      throw diskError("read", path, error);
    }
  }

  return {
    name: path,
    size: reading(() => statSync(path).size),
    slice: (offset, length) => reading(() => readRange(path, offset, length)),
  };
}

function readRange(path: string, offset: number, length: number): Buffer {
  const descriptor = openSync(path, "r");
  try {
    const buffer = Buffer.allocUnsafe(length);
    return buffer.subarray(0, readSync(descriptor, buffer, 0, length, offset));
  } finally {
    closeSync(descriptor);
  }
}
