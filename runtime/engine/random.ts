/** The four words of an sfc32 generator: small enough to copy with the rest of the engine. */
export type Random = Int32Array;

const WARM_UP_ROUNDS = 15;

export function seedRandom(seed: number): Random {
  // Both halves of the double count, so that fractional and huge seeds differ too.
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, seed);
  const random = Int32Array.of(0, view.getInt32(0), view.getInt32(4), 1);
  for (let round = 0; round < WARM_UP_ROUNDS; round++) nextRandom(random);
  return random;
}

/** The next number in [0, 1). */
export function nextRandom(random: Random): number {
  const a = random[0] as number;
  const b = random[1] as number;
  const c = random[2] as number;
  const counter = random[3] as number;
  const output = (a + b + counter) | 0;
  random[0] = b ^ (b >>> 9);
  random[1] = c + (c << 3);
  random[2] = ((c << 21) | (c >>> 11)) + output;
  random[3] = counter + 1;
  return (output >>> 0) / 2 ** 32;
}
