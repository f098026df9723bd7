import type { Bytes } from "../../vm.ts";
import { raise } from "../execution/failure.ts";
import { argumentCount } from "../execution/stack.ts";
import { append, claimString, giveString } from "../execution/strings.ts";
import type { Thread } from "../internals.ts";
import { exponential, fixed, general, hasMinusSign } from "../values/number-format.ts";
import { badArgument, checkNumber, checkText } from "./checks.ts";

interface Directive {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly conversion: string;
}

const DIRECTIVE = /([-+ #0]*)(\d*)(?:\.(\d*))?(.?)/sy;
const QUOTED: Record<string, string> = { "\r": "\\r", "\0": "\\000" };
const RADIX: Record<string, number> = { d: 10, i: 10, u: 10, o: 8, x: 16, X: 16 };

export function format(L: Thread): number {
  const template = checkText(L, 1);
  let text = "";
  let from = 0;
  let index = 1;
  for (let percent = template.indexOf("%"); percent >= 0; percent = template.indexOf("%", from)) {
    text = append(L, text, template.slice(from, percent));
    if (template[percent + 1] === "%") {
      text += "%";
      from = percent + 2;
      continue;
    }
    if (++index > argumentCount(L)) badArgument(L, index, "no value");
    DIRECTIVE.lastIndex = percent + 1;
    const [whole = "", flags = "", width = "", precision, conversion = ""] = DIRECTIVE.exec(template) ?? [];
    if (flags.length > 5) raise(L, "invalid format (repeated flags)");
    if (width.length > 2 || (precision?.length ?? 0) > 2) raise(L, "invalid format (width or precision too long)");
    const digits = precision === undefined ? undefined : Number(precision);
    text = append(L, text, convert(L, index, { flags, width: Number(width), precision: digits, conversion }));
    from = percent + 1 + whole.length;
  }
  return giveString(L, append(L, text, template.slice(from)));
}

/** C stops reading a string at a zero byte. */
function beforeZero(text: Bytes): Bytes {
  const zero = text.indexOf("\0");
  return zero < 0 ? text : text.slice(0, zero);
}

function convert(L: Thread, index: number, directive: Directive): Bytes {
  const { conversion, precision } = directive;
  if (conversion === "s") {
    const text = checkText(L, index);
    if (precision === undefined && text.length >= 100) return text;
    return pad(directive, "", beforeZero(text.slice(0, precision)), false);
  }
  if (conversion in RADIX) return integer(checkNumber(L, index), directive);
  if (conversion !== "" && "feEgG".includes(conversion)) return float(checkNumber(L, index), directive);
  if (conversion === "c")
    return beforeZero(pad(directive, "", String.fromCharCode(checkNumber(L, index) & 255), false));
  if (conversion !== "q") return raise(L, `invalid option '%${beforeZero(conversion)}' to 'format'`);
  const text = checkText(L, index);
  claimString(L, text.length * 4);
  return `"${text.replace(/["\\\n\r\0]/g, (special) => QUOTED[special] ?? `\\${special}`)}"`;
}

function pad({ flags, width }: Directive, prefix: string, body: string, mayFillZeros: boolean): string {
  if (flags.includes("-")) return (prefix + body).padEnd(width);
  if (mayFillZeros && flags.includes("0")) return prefix + body.padStart(width - prefix.length, "0");
  return (prefix + body).padStart(width);
}

function signOf(isNegative: boolean, flags: string): string {
  if (isNegative) return "-";
  return flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
}

/** The number as a 64-bit integer. One that does not fit becomes the lowest, as on x86-64. */
function toLong(value: number, isSigned: boolean): number | bigint {
  const whole = Math.trunc(value);
  if (Number.isSafeInteger(whole) && (isSigned || whole >= 0)) return whole;
  const long = whole >= -(2 ** 63) && whole < 2 ** (isSigned ? 63 : 64) ? BigInt(whole) : -(2n ** 63n);
  return isSigned ? long : BigInt.asUintN(64, long);
}

function integer(value: number, directive: Directive): string {
  const { flags, precision, conversion } = directive;
  const isSigned = conversion === "d" || conversion === "i";
  const long = toLong(value, isSigned);
  const isZero = Number(long) === 0;
  const magnitude = isZero && precision === 0 ? "" : (long < 0 ? -long : long).toString(RADIX[conversion]);
  let digits = (conversion === "X" ? magnitude.toUpperCase() : magnitude).padStart(precision ?? 0, "0");
  let prefix = isSigned ? signOf(long < 0, flags) : "";
  if (flags.includes("#") && conversion === "o" && !digits.startsWith("0")) digits = `0${digits}`;
  if (flags.includes("#") && RADIX[conversion] === 16 && !isZero) prefix = `0${conversion}`;
  return pad(directive, prefix, digits, precision === undefined);
}

function float(value: number, directive: Directive): string {
  const { flags, precision = 6, conversion } = directive;
  const magnitude = Math.abs(value);
  const hasDigits = Number.isFinite(value);
  const keepsPoint = flags.includes("#");
  let body: string;
  if (!hasDigits) body = magnitude === Infinity ? "inf" : "nan";
  else if (conversion === "f") body = fixed(magnitude, precision);
  else if (conversion === "e" || conversion === "E") body = exponential(magnitude, precision);
  else body = general(magnitude, Math.max(precision, 1), keepsPoint);
  if (hasDigits && keepsPoint && !body.includes(".")) body = body.replace(/e|$/, ".$&");
  if (conversion === "E" || conversion === "G") body = body.toUpperCase();
  return pad(directive, signOf(hasMinusSign(value), flags), body, hasDigits);
}
