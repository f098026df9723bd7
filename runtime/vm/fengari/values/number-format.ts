/** C's `%f`, `%e` and `%g`. JavaScript rounds an exact half up where C rounds it to even, so ties are redone. */

/** Whether `magnitude` lies exactly halfway between two numbers with that many decimals, which may be negative. */
function isTie(magnitude: number, decimals: number): boolean {
  if (decimals >= 0) return (magnitude * 2 ** (decimals + 1)) % 2 === 1;
  if (!Number.isInteger(magnitude)) return false;
  const unit = 10n ** BigInt(-decimals);
  return (BigInt(magnitude) % unit) * 2n === unit;
}

/** Drops the final 5 of a tie if that leaves an even digit. */
function roundDownToEven(exact: string): string | undefined {
  const shorter = exact.slice(0, -1).replace(/\.$/, "");
  return Number(shorter.at(-1)) % 2 === 0 ? shorter : undefined;
}

export function fixed(magnitude: number, decimals: number): string {
  if (magnitude >= 1e21) return BigInt(magnitude) + (decimals > 0 ? `.${"0".repeat(decimals)}` : "");
  const even = isTie(magnitude, decimals) ? roundDownToEven(magnitude.toFixed(decimals + 1)) : undefined;
  return even ?? magnitude.toFixed(decimals);
}

function splitExponent(text: string): [mantissa: string, exponent: number] {
  const at = text.indexOf("e");
  return [text.slice(0, at), Number(text.slice(at + 1))];
}

function scientific(magnitude: number, decimals: number): [mantissa: string, exponent: number] {
  const rounded = splitExponent(magnitude.toExponential(decimals));
  if (!isTie(magnitude, decimals - rounded[1])) return rounded;
  const [exact, exponent] = splitExponent(magnitude.toExponential(decimals + 1));
  return [roundDownToEven(exact) ?? rounded[0], exponent];
}

function exponentSuffix(exponent: number): string {
  return `e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

export function exponential(magnitude: number, decimals: number): string {
  const [mantissa, exponent] = scientific(magnitude, decimals);
  return mantissa + exponentSuffix(exponent);
}

export function general(magnitude: number, significant: number, keepZeros: boolean): string {
  const [mantissa, exponent] = scientific(magnitude, significant - 1);
  const trim = (text: string): string => (keepZeros ? text : text.replace(/\.?0*$/, ""));
  const digits = mantissa.replace(".", "");
  const withPoint = (whole: number): string =>
    whole < digits.length ? trim(`${digits.slice(0, whole)}.${digits.slice(whole)}`) : digits;
  if (exponent < -4 || exponent >= significant) return withPoint(1) + exponentSuffix(exponent);
  return exponent < 0 ? trim(`0.${"0".repeat(-exponent - 1)}${digits}`) : withPoint(exponent + 1);
}

export function hasMinusSign(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

/** A number as Lua 5.1 writes it: `%.14g`. */
export function numberToText(value: number): string {
  const magnitude = Math.abs(value);
  if (magnitude >= 1e-4 && magnitude < 1e14) {
    const shortest = String(value);
    if (shortest.length <= 14) return shortest;
  }
  if (value === 0) return hasMinusSign(value) ? "-0" : "0";
  if (Number.isNaN(value)) return "nan";
  return (value < 0 ? "-" : "") + (magnitude === Infinity ? "inf" : general(magnitude, 14, false));
}
