import fc from "fast-check";
import { InputError } from "../../runtime/input-error.ts";

/** A good file with a few bytes overwritten, and sometimes cut short. */
export function damaged(good: Buffer): fc.Arbitrary<Buffer> {
  const byte = fc.oneof(fc.constantFrom(0, 0x7f, 0xff), fc.nat(255));
  const edits = fc.array(fc.tuple(fc.nat(good.length - 1), byte, fc.integer({ min: 1, max: 4 })), { maxLength: 4 });
  const length = fc.oneof({ weight: 4, arbitrary: fc.constant(good.length) }, fc.nat(good.length));
  return fc.tuple(edits, length).map(([changes, end]) => {
    const copy = Buffer.from(good);
    for (const [at, value, run] of changes) copy.fill(value, at, Math.min(at + run, copy.length));
    return copy.subarray(0, end);
  });
}

/** Anything but a result or a one-line `InputError` is thrown on. */
export function outcomeOf(parse: () => void): "read" | "refused" {
  try {
    parse();
    return "read";
  } catch (error) {
    if (error instanceof InputError && !error.message.includes("\n")) return "refused";
    throw error;
  }
}
