import { InputError } from "../input-error.ts";
import type { Bytes } from "../vm/vm.ts";
import { listZip, unpackEntry, zipInMemory } from "./zip-archive.ts";

// The layout, little-endian:
//   file       "ANIM", version, three totals, count, animations, then a table of names that is not needed here
//   animation  name length, name, facings (1 byte), bank hash, frame rate (float), count, frames
//   frame      bounding box (4 floats), count, event hashes, count, elements
//   element    symbol hash, symbol frame, layer hash, matrix (6 floats), depth (float)

const SIGNATURE = "ANIM";
/** The mod tools write 4. Mods also ship files marked 6, which are laid out alike. */
const VERSIONS = { oldest: 4, newest: 6 };
const SIZES = { totals: 12, facings: 1, boundingBox: 16, event: 4, element: 40 };

export const ANIM_LIMITS = { animations: 100_000, nameBytes: 1024 } as const;

export interface AnimationInfo {
  /** The game's `hash` of the bank's name. */
  readonly bankHash: number;
  readonly name: Bytes;
  readonly frames: number;
  /** Frames a second. */
  readonly frameRate: number;
}

/** The animations in an `anim/*.zip`; none if it holds only a build. Throws `InputError`, calling the zip `name`. */
export function readAnimations(zipBytes: Uint8Array, name = "the animation zip"): AnimationInfo[] {
  const zip = zipInMemory(name, zipBytes);
  const entry = listZip(zip).find((candidate) => candidate.name === "anim.bin");
  return entry ? parseAnimBin(unpackEntry(zip, entry), `anim.bin in ${name}`) : [];
}

/** An animation that is drawn once for each facing is listed once, at its longest. Throws `InputError`. */
export function parseAnimBin(bytes: Uint8Array, name = "anim.bin"): AnimationInfo[] {
  const reader = new Reader(bytes, name);
  if (reader.bytes(SIGNATURE.length) !== SIGNATURE) reader.refuse("it is not an animation file");
  const version = reader.integer();
  if (version < VERSIONS.oldest || version > VERSIONS.newest) reader.refuse(`its version, ${version}, is unknown`);
  reader.skip(SIZES.totals);
  const count = reader.integer();
  if (count > ANIM_LIMITS.animations)
    reader.refuse(`it has more than the limit of ${ANIM_LIMITS.animations} animations`);

  const longest = new Map<string, AnimationInfo>();
  for (let index = 0; index < count; index++) {
    const animation = readAnimation(reader);
    const key = `${animation.bankHash} ${animation.name}`;
    if (animation.frames >= (longest.get(key)?.frames ?? 0)) longest.set(key, animation);
  }
  return [...longest.values()];
}

function readAnimation(reader: Reader): AnimationInfo {
  const nameLength = reader.integer();
  if (nameLength > ANIM_LIMITS.nameBytes)
    reader.refuse(`a name in it is past the limit of ${ANIM_LIMITS.nameBytes} bytes`);
  const name = reader.bytes(nameLength);
  reader.skip(SIZES.facings);
  const bankHash = reader.integer();
  const frameRate = reader.float();
  if (!(frameRate > 0 && Number.isFinite(frameRate))) reader.refuse(`it has a frame rate of ${frameRate}`);
  const frames = reader.integer();
  for (let frame = 0; frame < frames; frame++) {
    reader.skip(SIZES.boundingBox);
    reader.skip(reader.integer() * SIZES.event);
    reader.skip(reader.integer() * SIZES.element);
  }
  return { bankHash, name, frames, frameRate };
}

/** Every read moves on and is checked against the end, so a false count fails as soon as the bytes run out. */
class Reader {
  readonly #buffer: Buffer;
  readonly #name: string;
  #offset = 0;

  constructor(bytes: Uint8Array, name: string) {
    this.#buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    this.#name = name;
  }

  /** Returns where the skipped bytes begin. */
  skip(length: number): number {
    const start = this.#offset;
    this.#offset += length;
    if (this.#offset > this.#buffer.length) this.refuse("it is damaged or cut short");
    return start;
  }

  integer(): number {
    return this.#buffer.readUInt32LE(this.skip(4));
  }

  float(): number {
    return this.#buffer.readFloatLE(this.skip(4));
  }

  bytes(length: number): Bytes {
    const start = this.skip(length);
    return this.#buffer.toString("latin1", start, start + length);
  }

  refuse(reason: string): never {
    throw new InputError(`Cannot read ${this.#name}: ${reason}.`);
  }
}
