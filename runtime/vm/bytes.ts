import type { Bytes } from "./vm.ts";

const NON_ASCII = /[\u0080-\uffff]/;

/** Text as the UTF-8 bytes that Lua sees. */
export function toBytes(text: string): Bytes {
  return NON_ASCII.test(text) ? Buffer.from(text, "utf8").toString("latin1") : text;
}

/** A Lua string as text. Invalid UTF-8 becomes U+FFFD. */
export function toText(bytes: Bytes): string {
  return NON_ASCII.test(bytes) ? Buffer.from(bytes, "latin1").toString("utf8") : bytes;
}

export function bytesToBuffer(bytes: Bytes): Buffer {
  return Buffer.from(bytes, "latin1");
}

export function bufferToBytes(buffer: Uint8Array): Bytes {
  return Buffer.from(buffer.buffer, buffer.byteOffset, buffer.byteLength).toString("latin1");
}
