import { InputError } from "../input-error.ts";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "part of the path is not a folder",
  EEXIST: "part of the path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  ELOOP: "its links form a loop",
  ENAMETOOLONG: "the name is too long",
  ERR_FS_FILE_TOO_LARGE: "it is too large",
};

const ABSENT = new Set(["ENOENT", "ENOTDIR", "ELOOP", "ENAMETOOLONG"]);

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? String(error);
}

/** A failure of `node:fs` as one line for the user. */
export function diskError(action: "read" | "write", path: string, error: unknown): InputError {
  const code = codeOf(error);
  return new InputError(`Cannot ${action} ${path}: ${REASONS[code] ?? code}.`, { cause: error });
}

/** Reads something from disk. An absent path gives nothing; any other failure is an `InputError`. */
export function readIfPresent<T>(path: string, read: (path: string) => T): T | undefined {
  try {
    return read(path);
  } catch (error) {
    if (ABSENT.has(codeOf(error))) return undefined;
    throw diskError("read", path, error);
  }
}
