import { HEADER, OP, SECTION, unsigned } from "./wasm-encoding.ts";

/** The bytes from `start` up to `end`, both offsets in the original file. */
interface Span {
  readonly start: number;
  readonly end: number;
}

/** New instructions for a span. */
export interface Edit extends Span {
  readonly code: readonly number[];
}

/** Instructions to start each loop's body with. */
export interface LoopPrologue {
  readonly code: readonly number[];
  readonly except: readonly Span[];
}

/** Applies edits to the functions of a WebAssembly 1.0 module, and adds the prologue to the loops that they leave. */
export function rewriteCode(module: Uint8Array, edits: readonly Edit[], { code, except }: LoopPrologue): Buffer {
  const spared = [...except, ...edits];
  const reader = new Reader(module, HEADER.length);
  while (reader.byte() !== SECTION.code) reader.skip(reader.number());
  const before = module.subarray(0, reader.at);
  reader.number();
  const count = reader.number();
  const pieces: Uint8Array[] = [Uint8Array.from(unsigned(count))];
  for (let index = 0; index < count; index++) {
    const size = reader.number();
    const start = reader.at;
    const end = start + size;
    const ownEdits = edits.filter((edit) => edit.start >= start && edit.start < end);
    for (const body of findLoops(reader, end)) {
      if (!spared.some((span) => span.start < body && body < span.end)) ownEdits.push({ start: body, end: body, code });
    }
    pieces.push(...withSize(applyEdits(module, start, end, ownEdits)));
  }
  return Buffer.concat([before, ...withSize(pieces), module.subarray(reader.at)]);
}

function applyEdits(module: Uint8Array, start: number, end: number, edits: Edit[]): Uint8Array[] {
  const pieces: Uint8Array[] = [];
  let copied = start;
  for (const edit of edits.sort((a, b) => a.start - b.start)) {
    pieces.push(module.subarray(copied, edit.start), Uint8Array.from(edit.code));
    copied = edit.end;
  }
  return [...pieces, module.subarray(copied, end)];
}

function withSize(pieces: readonly Uint8Array[]): Uint8Array[] {
  return [Uint8Array.from(unsigned(pieces.reduce((size, piece) => size + piece.length, 0))), ...pieces];
}

/** Reads one function, and returns where the body of each of its loops starts. */
function findLoops(reader: Reader, end: number): number[] {
  const loops: number[] = [];
  const groupsOfLocals = reader.number();
  reader.skipNumbers(groupsOfLocals * 2);
  while (reader.at < end) {
    const opcode = reader.byte();
    if (opcode === OP.brTable) reader.skipNumbers(reader.number() + 1);
    else if (opcode === OP.f32Const) reader.skip(4);
    else if (opcode === OP.f64Const) reader.skip(8);
    else reader.skipNumbers(immediateCount(opcode));
    if (opcode === OP.loop) loops.push(reader.at);
  }
  return loops;
}

function immediateCount(opcode: number): number {
  if (opcode >= OP.localGet && opcode <= OP.globalSet) return 1;
  if (opcode >= OP.i32Load && opcode <= OP.i64Store32) return 2;
  if (opcode >= OP.memorySize && opcode <= OP.i64Const) return 1;
  if (opcode >= OP.block && opcode <= OP.if) return 1;
  if (opcode === OP.br || opcode === OP.brIf || opcode === OP.call) return 1;
  return opcode === OP.callIndirect ? 2 : 0;
}

class Reader {
  constructor(
    private readonly bytes: Uint8Array,
    public at: number,
  ) {}

  byte(): number {
    return this.bytes[this.at++] as number;
  }

  /** LEB128 */
  number(): number {
    const byte = this.byte();
    return byte < 0x80 ? byte : (byte & 0x7f) + 0x80 * this.number();
  }

  skip(length: number): void {
    this.at += length;
  }

  skipNumbers(count: number): void {
    for (let left = count; left > 0; ) if (this.byte() < 0x80) left--;
  }
}
