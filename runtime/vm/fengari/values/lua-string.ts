import { bufferToBytes } from "../../bytes.ts";
import type { Bytes } from "../../vm.ts";
import { type FengariString, TString } from "../internals.ts";

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));
const SHORT = 40;
/** From this length V8 makes a substring a view, which would keep the whole text that it was cut from alive. */
const SHORTEST_SLICE = 13;
const MAX_INTERNED = 1 << 17;

/**
 * A Fengari string that is held as a JavaScript string, so the host and the string library use it without copying.
 * The byte array and the hash that Fengari reads are made on demand.
 */
export class LuaString extends TString {
  private bytes: Uint8Array | undefined = undefined;
  private key: string | undefined = undefined;

  constructor(readonly text: Bytes) {
    super(null, undefined);
  }

  /**
   * Fengari keys and orders strings by this. Its own form writes a byte below 16 as one digit, which makes different
   * strings collide and sorts "\n" after "a". Ours is the same but for always writing two.
   */
  get hash(): string {
    this.key ??= hexadecimalKey(this.text);
    return this.key;
  }

  get realstring(): Uint8Array {
    this.bytes ??= byteArray(this.text);
    return this.bytes;
  }

  // Fengari's constructor assigns both.
  set hash(_: unknown) {}
  set realstring(_: unknown) {}

  override tsslen(): number {
    return this.text.length;
  }
}

function hexadecimalKey(text: Bytes): string {
  if (text.length > SHORT) return `|${Buffer.from(text, "latin1").toString("hex")}`;
  let key = "|";
  for (let index = 0; index < text.length; index++) key += HEX[text.charCodeAt(index)];
  return key;
}

function byteArray(text: Bytes): Uint8Array {
  const bytes = new Uint8Array(text.length);
  if (text.length > SHORT) Buffer.from(bytes.buffer).write(text, "latin1");
  else for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

const interned = new Map<Bytes, LuaString>();

/** A string that is likely to recur, such as a name. Sharing it saves hashing it again, and is never needed. */
export function intern(text: Bytes): LuaString {
  if (text.length > SHORT) return new LuaString(text);
  let string = interned.get(text);
  if (!string) {
    if (interned.size >= MAX_INTERNED) interned.clear();
    string = new LuaString(text.length < SHORTEST_SLICE ? text : Buffer.from(text, "latin1").toString("latin1"));
    interned.set(string.text, string);
  }
  return string;
}

/** Also reads the few strings that Fengari makes itself. */
export function textOf(string: FengariString): Bytes {
  return string instanceof LuaString ? string.text : bufferToBytes(string.getstr());
}
