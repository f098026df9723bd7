import { readFileSync } from "node:fs";
import { diskError } from "./disk-errors.ts";
import { decodeText } from "./source-encoding.ts";

/** A file that the user named, as stored. Throws `InputError` if it cannot be read. */
export function readBinaryFile(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw diskError("read", path, error);
  }
}

/** A text file in any encoding that editors save, with line feeds for line breaks. Throws `InputError`. */
export function readTextFile(path: string): string {
  return decodeText(readBinaryFile(path)).replaceAll("\r\n", "\n");
}
