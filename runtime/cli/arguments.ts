/** Parsers for the values of flags. */
import { InvalidArgumentError } from "commander";

function parseNumber(text: string, accept: (value: number) => boolean, expectation: string): number {
  const value = text.trim() === "" ? Number.NaN : Number(text);
  if (!Number.isFinite(value) || !accept(value)) throw new InvalidArgumentError(`It must be ${expectation}.`);
  return value;
}

export function parseSeconds(text: string): number {
  return parseNumber(text, (value) => value >= 0, "a number of seconds, 0 or more");
}

export function parseInteger(text: string): number {
  return parseNumber(text, Number.isSafeInteger, "a whole number");
}

export function parseCount(text: string): number {
  return parseNumber(text, (value) => Number.isSafeInteger(value) && value >= 0, "a whole number, 0 or more");
}

export function parsePositive(text: string): number {
  return parseNumber(text, (value) => value > 0, "a number above 0");
}

export function collect(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}
