import type { Bytes } from "../vm/vm.ts";

const DECIMAL = /^[\t-\r ]*([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)[\t-\r ]*(?:\0|$)/i;
const HEXADECIMAL = /^[\t-\r ]*([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+))?[\t-\r ]*(?:\0|$)/i;
const NOT_FINITE = /^[\t-\r ]*([+-]?)(?:(inf|infinity)|nan(?:\(\w*\))?)[\t-\r ]*(?:\0|$)/i;

/** The number that Lua 5.1 reads from a numeral or a string, which is whatever C's `strtod` accepts. */
export function readNumeral(text: Bytes): number | undefined {
  const decimal = DECIMAL.exec(text);
  if (decimal) return Number(decimal[1]);

  const hexadecimal = HEXADECIMAL.exec(text);
  if (hexadecimal) {
    const [, sign, whole, fraction = "", exponent = "0"] = hexadecimal;
    const digits = Number(`0x${whole}${fraction}`);
    const magnitude = digits === 0 ? 0 : digits * 2 ** (Number(exponent) - 4 * fraction.length);
    return sign === "-" ? -magnitude : magnitude;
  }

  const word = NOT_FINITE.exec(text);
  if (!word) return undefined;
  if (!word[2]) return Number.NaN;
  return word[1] === "-" ? -Infinity : Infinity;
}
