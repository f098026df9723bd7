/**
 * Operations that Fengari would get wrong are done by functions of ours. The translation has no other use for integer
 * literals, so it names each by one, and linking swaps that constant for the function. No script can reach them.
 */
export const INTRINSIC = {
  /** `(concatenate)(a, b, ...)` */
  concatenate: 101,
  /** `length << operand` */
  length: 102,
  /** `(finishTable)(table, positionalFields, ...)` appends the rest and notes any holes. */
  finishTable: 103,
  /** `(packArguments)(...)` makes the `arg` table. */
  packArguments: 104,
  /** `(power)(base, exponent)` */
  power: 105,
} as const;
