import { randomUUID } from "node:crypto";
import { mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { diskError } from "./disk-errors.ts";

/**
 * Writes a file, making its folder if need be, so that a kill at any moment leaves the old contents or the new.
 * Throws `InputError` if it cannot.
 */
export function writeFileAtomically(path: string, data: string | Uint8Array): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (!existing) {
      mkdirSync(dirname(path), { recursive: true });
      replace(path, data);
    } else if (existing.isFile()) {
      replace(realpathSync(path), data, existing.mode);
    } else {
      // A pipe or a device has no old contents to keep, and must not be swapped for a file.
      writeFileSync(path, data);
    }
  } catch (error) {
    throw diskError("write", path, error);
  }
}

function replace(path: string, data: string | Uint8Array, mode?: number): void {
  // A rename is atomic only within one disk, so the draft sits beside its target.
  const draft = join(dirname(path), `.vivarium-${randomUUID()}.tmp`);
  try {
    writeFileSync(draft, data, { flag: "wx", flush: true, mode });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
