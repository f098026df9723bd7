import type { Bytes } from "../vm.ts";
import type { Address } from "./c-api.ts";
import { C_STACK, HEAP_END, STRING_BYTES, STRING_HASH, STRING_LENGTH } from "./layout.ts";

const PAGE = 64 * 1024;
/** Up to this length a loop over the bytes beats a call into `Buffer`. */
const SHORT_STRING = 48;
const CACHE_SIZE = 8192;

/** Views of an instance's memory. They are replaced when it grows, so never keep one across a call into Lua. */
export class Heap {
  bytes!: Buffer;
  words!: Int32Array;
  doubles!: Float64Array;
  private readonly decoded: Bytes[] = new Array(CACHE_SIZE).fill("");

  constructor(private readonly memory: WebAssembly.Memory) {
    this.view();
  }

  word(address: Address): number {
    return this.words[address >> 2] as number;
  }

  setWord(address: Address, value: number): void {
    this.words[address >> 2] = value;
  }

  double(address: Address): number {
    return this.doubles[address >> 3] as number;
  }

  /**
   * The contents of a `TString`. The cache is indexed by Lua's own hash, and a hit is checked byte by byte,
   * so neither the collector nor a restored snapshot can make it stale.
   */
  luaString(string: Address): Bytes {
    const length = this.word(string + STRING_LENGTH);
    const start = string + STRING_BYTES;
    const bytes = this.bytes;
    if (length > SHORT_STRING) return bytes.toString("latin1", start, start + length);
    const slot = this.word(string + STRING_HASH) & (CACHE_SIZE - 1);
    const cached = this.decoded[slot] as Bytes;
    if (cached.length === length) {
      let same = 0;
      while (same < length && cached.charCodeAt(same) === bytes[start + same]) same++;
      if (same === length) return cached;
    }
    const fresh = bytes.toString("latin1", start, start + length);
    this.decoded[slot] = fresh;
    return fresh;
  }

  cString(start: Address): Bytes {
    return this.bytes.toString("latin1", start, this.bytes.indexOf(0, start));
  }

  write(start: Address, text: Bytes): void {
    const bytes = this.bytes;
    if (text.length > SHORT_STRING) bytes.write(text, start, "latin1");
    else for (let index = 0; index < text.length; index++) bytes[start + index] = text.charCodeAt(index);
  }

  /** Copies the memory that is in use while no C code runs. The function that it returns puts it back. */
  copy(): () => void {
    const statics = new Uint8Array(this.bytes.subarray(0, C_STACK.start));
    const allocated = new Uint8Array(this.bytes.subarray(C_STACK.end, this.word(HEAP_END)));
    return () => {
      this.bytes.set(statics);
      this.bytes.set(allocated, C_STACK.end);
    };
  }

  /** Grows the memory to at least `size` bytes. False if the system refuses. */
  grow(size: number): boolean {
    try {
      this.memory.grow(Math.ceil((size - this.bytes.length) / PAGE));
    } catch (error) {
      if (error instanceof RangeError) return false;
      throw error;
    }
    this.view();
    return true;
  }

  private view(): void {
    const { buffer } = this.memory;
    this.bytes = Buffer.from(buffer);
    this.words = new Int32Array(buffer);
    this.doubles = new Float64Array(buffer);
  }
}
