/**
 * The files that Lua sees. Paths are text, relative to the game's `data` folder: the script library is under
 * `scripts/` and each mod under `../mods/<name>/`. Either slash works, and letter case is exact on every platform.
 */
export interface FileSystem {
  /** The file as stored, or nothing if it is absent or out of bounds. */
  read(path: string): Uint8Array | undefined;
  /** A Lua file's source, freed of its byte-order mark and of UTF-16. */
  readSource(path: string): Uint8Array | undefined;
  isFile(path: string): boolean;
  /** The sorted names in a folder; none if it is absent. */
  list(path: string): string[];
  /** The path of a file that differs from this one only in letter case. */
  findIgnoringCase(path: string): string | undefined;
  /** Which mod a path belongs to, and where it is on disk. */
  locate(path: string): FileLocation | undefined;
  /** Forgets what is cached about the disk, after files have changed there. */
  refresh(): void;
}

export interface FileLocation {
  /** The mod's folder name; absent for the script library. */
  readonly mod?: string;
  /** Relative to the mod or to the library's root, with forward slashes. */
  readonly file: string;
  /** Absent for a file inside an archive. */
  readonly diskPath?: string;
}

/** A read-only tree of files, such as a folder or a zip. Paths are normalised and relative to its root. */
export interface FileSource {
  read(path: string): Uint8Array | undefined;
  isFile(path: string): boolean;
  list(path: string): string[];
  diskPath(path: string): string | undefined;
  refresh(): void;
}

/** Where a source appears: at `scripts`, at `../mods/<name>`, or at the empty path for the working folder. */
export interface Mount {
  readonly at: string;
  readonly source: FileSource;
  readonly mod?: string;
}
