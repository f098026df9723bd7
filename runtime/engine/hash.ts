const UPPER_A = 65;
const UPPER_Z = 90;
const TO_LOWER = 32;

/** The game's string hash: SDBM over the lower-cased bytes, unsigned. It is why tags and animations ignore case. */
export function hash(bytes: string): number {
  let value = 0;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes.charCodeAt(index);
    const lower = byte >= UPPER_A && byte <= UPPER_Z ? byte + TO_LOWER : byte;
    value = (lower + (value << 6) + (value << 16) - value) | 0;
  }
  return value >>> 0;
}
