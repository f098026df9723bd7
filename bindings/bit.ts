import { simulated } from "./declaration/methods.ts";
import { number, rest } from "./declaration/parameters.ts";
import type { FunctionsBinding, SimulatedMethod } from "./declaration/types.ts";

function fold(summary: string, combine: (a: number, b: number) => number): SimulatedMethod<undefined> {
  return simulated(
    summary,
    { takes: [number("first"), rest(number("other"))], returns: "integer" },
    (_, _self, first, others) => others.reduce(combine, first) >>> 0,
  );
}

function shift(summary: string, apply: (value: number, places: number) => number): SimulatedMethod<undefined> {
  return simulated(
    summary,
    { takes: [number("value"), number("places")], returns: "integer" },
    (_, _self, value, places) => apply(value, places) >>> 0,
  );
}

export const bit: FunctionsBinding = {
  table: "bit",
  summary: "Bitwise operations on unsigned 32-bit integers.",
  functions: {
    band: fold("And.", (a, b) => a & b),
    bor: fold("Or.", (a, b) => a | b),
    bxor: fold("Exclusive or.", (a, b) => a ^ b),
    bnot: simulated("Not.", { takes: [number("value")], returns: "integer" }, (_, _self, value) => ~value >>> 0),
    lshift: shift("Shifts left.", (value, places) => value << places),
    rshift: shift("Shifts right, filling with zeros.", (value, places) => value >>> places),
    arshift: shift("Shifts right, keeping the top bit.", (value, places) => value >> places),
  },
};
