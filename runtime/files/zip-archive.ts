import { crc32, inflateRawSync } from "node:zlib";
import { InputError } from "../input-error.ts";
import { oneLine } from "../terminal-safe.ts";
import { decodeText } from "./source-encoding.ts";

// Zip libraries unpack a whole archive, or scan it for each file, or are asynchronous. `require` needs one file
// of thousands at once, so this reads the archive's directory and leaves the unpacking to zlib.

const MEGABYTE = 2 ** 20;

export const ZIP_LIMITS = {
  entries: 200_000,
  directoryMegabytes: 32,
  nameBytes: 512,
  fileMegabytes: 128,
  /** Small files of one repeated byte are common and harmless, so the ratio counts only above `ratioMegabytes`. */
  ratio: 200,
  ratioMegabytes: 16,
} as const;

const END_SIGNATURE = Buffer.from("PK\x05\x06", "latin1");
const END_SIZE = 22;
const LONGEST_COMMENT = 0xffff;
const ZIP64_LOCATOR = { signature: 0x07064b50, size: 20 };
const ZIP64_END_SIZE = 56;
const ZIP64_FIELD = 1;
const SEE_ZIP64 = 0xffffffff;
const DIRECTORY_HEADER = { signature: 0x02014b50, size: 46 };
const LOCAL_HEADER = { signature: 0x04034b50, size: 30 };
const STORED = 0;
const DEFLATED = 8;

/** An archive's bytes, wherever they are. */
export interface ZipData {
  /** What messages call the archive. */
  readonly name: string;
  readonly size: number;
  slice(offset: number, length: number): Buffer;
}

export interface ZipEntry {
  readonly name: string;
  readonly encrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

export function zipInMemory(name: string, bytes: Uint8Array): ZipData {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return { name, size: buffer.length, slice: (offset, length) => buffer.subarray(offset, offset + length) };
}

/** Throws `InputError` for an archive that is damaged or past a limit. */
export function listZip(zip: ZipData): ZipEntry[] {
  const { count, size, offset } = findDirectory(zip);
  if (count > ZIP_LIMITS.entries) refuse(zip, `it has more than the limit of ${ZIP_LIMITS.entries} files`);
  if (size > ZIP_LIMITS.directoryMegabytes * MEGABYTE) {
    refuse(zip, `its list of files is past the limit of ${ZIP_LIMITS.directoryMegabytes} MB`);
  }

  const directory = sliceOf(zip, offset, size);
  const entries: ZipEntry[] = [];
  for (let at = 0; entries.length < count; ) {
    const nameAt = at + DIRECTORY_HEADER.size;
    if (nameAt > size || directory.readUInt32LE(at) !== DIRECTORY_HEADER.signature) refuse(zip, "it is damaged");
    const extraAt = nameAt + directory.readUInt16LE(at + 28);
    const commentAt = extraAt + directory.readUInt16LE(at + 30);
    if (extraAt - nameAt > ZIP_LIMITS.nameBytes)
      refuse(zip, `a name in it is past the limit of ${ZIP_LIMITS.nameBytes} bytes`);

    const widen = zip64Reader(directory.subarray(extraAt, commentAt));
    entries.push({
      name: decodeText(directory.subarray(nameAt, extraAt)),
      encrypted: (directory.readUInt16LE(at + 8) & 1) === 1,
      method: directory.readUInt16LE(at + 10),
      checksum: directory.readUInt32LE(at + 16),
      size: widen(directory.readUInt32LE(at + 24)),
      packedSize: widen(directory.readUInt32LE(at + 20)),
      offset: widen(directory.readUInt32LE(at + 42)),
    });
    at = commentAt + directory.readUInt16LE(at + 32);
  }
  return entries;
}

/** Throws `InputError` for a file that is damaged or past a limit. It never unpacks more than the stated size. */
export function unpackEntry(zip: ZipData, entry: ZipEntry): Uint8Array {
  const { name, size, packedSize } = entry;
  if (entry.encrypted) refuse(zip, `${name} is encrypted`);
  if (entry.method !== STORED && entry.method !== DEFLATED) refuse(zip, `${name} is not packed with Deflate`);
  if (Math.max(size, packedSize) > ZIP_LIMITS.fileMegabytes * MEGABYTE) {
    refuse(zip, `${name} is past the limit of ${ZIP_LIMITS.fileMegabytes} MB`);
  }
  if (size > ZIP_LIMITS.ratioMegabytes * MEGABYTE && size > packedSize * ZIP_LIMITS.ratio) {
    refuse(zip, `${name} unpacks to more than the limit of ${ZIP_LIMITS.ratio} times its size`);
  }

  const header = sliceOf(zip, entry.offset, LOCAL_HEADER.size);
  if (header.readUInt32LE(0) !== LOCAL_HEADER.signature) refuse(zip, `${name} is damaged`);
  const dataAt = entry.offset + LOCAL_HEADER.size + header.readUInt16LE(26) + header.readUInt16LE(28);
  const packed = sliceOf(zip, dataAt, packedSize);
  const bytes = entry.method === STORED ? packed : inflate(packed, size);
  if (bytes?.length !== size || crc32(bytes) !== entry.checksum) refuse(zip, `${name} is damaged`);
  return bytes;
}

function findDirectory(zip: ZipData): { count: number; size: number; offset: number } {
  const tailSize = Math.min(zip.size, ZIP64_LOCATOR.size + END_SIZE + LONGEST_COMMENT);
  const tail = sliceOf(zip, zip.size - tailSize, tailSize);
  const end = tailSize < END_SIZE ? -1 : tail.lastIndexOf(END_SIGNATURE, tailSize - END_SIZE);
  if (end < 0) refuse(zip, "it is not a zip archive, or it is cut short");

  const locator = end - ZIP64_LOCATOR.size;
  if (locator < 0 || tail.readUInt32LE(locator) !== ZIP64_LOCATOR.signature) {
    return {
      count: tail.readUInt16LE(end + 10),
      size: tail.readUInt32LE(end + 12),
      offset: tail.readUInt32LE(end + 16),
    };
  }
  const wide = sliceOf(zip, uint64(tail, locator + 8), ZIP64_END_SIZE);
  return { count: uint64(wide, 32), size: uint64(wide, 40), offset: uint64(wide, 48) };
}

/** Zip64 keeps the figures that overflow in an extra field, in the order size, packed size, offset. */
function zip64Reader(extra: Buffer): (figure: number) => number {
  let at = 0;
  while (at + 4 <= extra.length && extra.readUInt16LE(at) !== ZIP64_FIELD) at += 4 + extra.readUInt16LE(at + 2);
  let next = at + 4;
  return (figure) => {
    if (figure !== SEE_ZIP64 || next + 8 > extra.length) return figure;
    next += 8;
    return uint64(extra, next - 8);
  };
}

function inflate(packed: Buffer, size: number): Buffer | undefined {
  try {
    return inflateRawSync(packed, { maxOutputLength: size + 1 });
  } catch {
    return undefined;
  }
}

function uint64(buffer: Buffer, offset: number): number {
  return Number(buffer.readBigUInt64LE(offset));
}

function sliceOf(zip: ZipData, offset: number, length: number): Buffer {
  const slice = offset + length <= zip.size ? zip.slice(offset, length) : undefined;
  if (slice?.length !== length) refuse(zip, "it is damaged");
  return slice;
}

function refuse(zip: ZipData, reason: string): never {
  throw new InputError(oneLine(`Cannot read ${zip.name}: ${reason}.`));
}
