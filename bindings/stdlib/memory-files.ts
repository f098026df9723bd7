import { decodeSource } from "../../runtime/files/source-encoding.ts";
import { normalisePath } from "../../runtime/files/virtual-path.ts";
import { bufferToBytes, bytesToBuffer, toText } from "../../runtime/vm/bytes.ts";
import { LimitError } from "../../runtime/vm/errors.ts";
import type { Bytes } from "../../runtime/vm/vm.ts";
import type { Host } from "../host.ts";

// Scripts see the read-only `host.files` with `engine.written` laid over it. Nothing here touches the disk.

const MEGABYTE = 2 ** 20;
const WRITTEN_MEGABYTES = 128;
const WRITTEN_FILES = 4096;
const LONGEST_NAME = 4096;
/** The total is added up only when a file grows into a new block. */
const BLOCK = 4096;

/** A script's spelling of a path as the key of both layers. It is empty if no file could have that name. */
export function pathOf(name: Bytes): string {
  return name.length > LONGEST_NAME ? "" : normalisePath(toText(name));
}

export function fileExists(host: Host, path: string): boolean {
  return host.engine.written.has(path) || host.files.isFile(path);
}

export function readFile(host: Host, path: string): Bytes | undefined {
  const written = host.engine.written.get(path);
  if (written !== undefined) return written;
  const stored = host.files.read(path);
  return stored && bufferToBytes(stored);
}

export function readSource(host: Host, path: string): Uint8Array | undefined {
  const written = host.engine.written.get(path);
  return written === undefined ? host.files.readSource(path) : decodeSource(bytesToBuffer(written));
}

/** Text mode reads a saved file as Windows does, with line feeds, and a saved Lua file as the loader does. */
export function readText(host: Host, path: string): Bytes | undefined {
  const written = host.engine.written.get(path);
  if (written !== undefined) return written;
  const stored = path.endsWith(".lua") ? host.files.readSource(path) : host.files.read(path);
  return stored && bufferToBytes(stored).replaceAll("\r\n", "\n");
}

/** Makes the file, or empties it. */
export function createFile(host: Host, path: string): void {
  const { written } = host.engine;
  if (!written.has(path) && written.size >= WRITTEN_FILES) {
    throw new LimitError(`Scripts wrote more than the limit of ${WRITTEN_FILES} files.`, host.vm.stack());
  }
  written.set(path, "");
}

/** Writes at an offset, or else at the end, and returns the offset after the data. A gap reads as zeros. */
export function writeFile(host: Host, path: string, data: Bytes, offset?: number): number {
  const before = readFile(host, path) ?? "";
  if (!host.engine.written.has(path)) createFile(host, path);
  const start = offset ?? before.length;
  const end = start + data.length;
  if (Math.ceil(end / BLOCK) > Math.ceil(before.length / BLOCK)) ensureRoom(host, end - before.length);
  const after =
    start >= before.length ? before.padEnd(start, "\0") + data : before.slice(0, start) + data + before.slice(end);
  host.engine.written.set(path, after);
  return end;
}

function ensureRoom(host: Host, growth: number): void {
  let total = growth;
  for (const contents of host.engine.written.values()) total += contents.length;
  if (total > WRITTEN_MEGABYTES * MEGABYTE) {
    throw new LimitError(`Scripts wrote more than the limit of ${WRITTEN_MEGABYTES} MB to files.`, host.vm.stack());
  }
}
