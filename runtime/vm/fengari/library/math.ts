import { cMath } from "../../lua51/c-math.ts";
import { argumentCount, giveAll, giveNumber } from "../execution/stack.ts";
import type { Native } from "../internals.ts";
import { numberValue } from "../values/value.ts";
import { checkInteger, checkNumber, type Library } from "./checks.ts";

const RADIANS_PER_DEGREE = Math.PI / 180;
const BITS = new DataView(new ArrayBuffer(8));

function unary(operation: (x: number) => number): Native {
  return (L) => giveNumber(L, operation(checkNumber(L, 1)));
}

function binary(operation: (x: number, y: number) => number): Native {
  return (L) => giveNumber(L, operation(checkNumber(L, 1), checkNumber(L, 2)));
}

/** Unlike `Math.max`, keeps the earlier number when a comparison meets NaN. */
function extreme(sign: 1 | -1): Native {
  return (L) => {
    let best = checkNumber(L, 1);
    for (let index = 2; index <= argumentCount(L); index++) {
      const candidate = checkNumber(L, index);
      if (candidate * sign > best * sign) best = candidate;
    }
    return giveNumber(L, best);
  };
}

function splitExponent(x: number): [fraction: number, exponent: number] {
  if (x === 0 || !Number.isFinite(x)) return [x, 0];
  const boost = Math.abs(x) < 2 ** -1022 ? 64 : 0;
  BITS.setFloat64(0, x * 2 ** boost);
  const high = BITS.getUint16(0);
  BITS.setUint16(0, (high & 0x800f) | (1022 << 4));
  return [BITS.getFloat64(0), ((high >> 4) & 0x7ff) - 1022 - boost];
}

/** In two steps, since the power alone may be out of range. */
function scale(x: number, exponent: number): number {
  const [fraction, own] = splitExponent(x);
  const total = Math.max(-2000, Math.min(own + exponent, 2000));
  const half = Math.trunc(total / 2);
  return fraction * 2 ** half * 2 ** (total - half);
}

/** These have one right answer, which JavaScript gives too. */
const EXACT = ["abs", "ceil", "floor", "sqrt"] as const;
const ROUNDED = ["exp", "log", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh"];

const fmod = binary((x, y) => x % y);

export const math: Library = {
  ...Object.fromEntries(EXACT.map((name) => [name, unary(Math[name])])),
  ...Object.fromEntries(ROUNDED.map((name) => [name, unary(cMath(name))])),
  atan2: binary(cMath("atan2")),
  pow: binary(cMath("pow")),
  deg: unary((x) => x / RADIANS_PER_DEGREE),
  rad: unary((x) => x * RADIANS_PER_DEGREE),
  fmod,
  mod: fmod,
  max: extreme(1),
  min: extreme(-1),
  frexp: (L) => giveAll(L, splitExponent(checkNumber(L, 1)).map(numberValue)),
  ldexp: (L) => giveNumber(L, scale(checkNumber(L, 1), checkInteger(L, 2))),

  modf(L) {
    const x = checkNumber(L, 1);
    return giveAll(L, [Math.trunc(x), Math.abs(x) === Infinity ? 1 / x : x % 1].map(numberValue));
  },
};
