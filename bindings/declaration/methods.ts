import { type LuaData, type LuaInput, Results } from "../../runtime/vm/vm.ts";
import type { Host } from "../host.ts";
import type { InertMethod, MissingMethod, Outcome, Parameter, SimulatedMethod, Values } from "./types.ts";

interface Signature<P> {
  readonly takes?: P;
  readonly returns?: string;
}

export function simulated<Self, const P extends readonly Parameter<unknown>[] = []>(
  summary: string,
  signature: Signature<P>,
  run: (host: Host, self: Self, ...values: Values<P>) => Outcome,
): SimulatedMethod<Self> {
  return {
    kind: "simulated",
    summary,
    parameters: signature.takes ?? [],
    returns: signature.returns ?? "",
    run: run as SimulatedMethod<Self>["run"],
  };
}

/** An inert method with a fixed answer. */
export function answers(...answer: LuaData[]): InertMethod {
  return { kind: "inert", answer };
}

/** Inert methods that give no results, from names parted by white space. */
export function inert(names: string): Record<string, InertMethod> {
  return declareEach(names, answers());
}

/** Methods of the game that Vivarium lacks, from names parted by white space. */
export function missing(names: string): Record<string, MissingMethod> {
  return declareEach(names, { kind: "missing" });
}

export function declareEach<M>(names: string, method: M): Record<string, M> {
  return Object.fromEntries(
    names
      .trim()
      .split(/\s+/)
      .map((name) => [name, method]),
  );
}

export function results(...values: LuaInput[]): Results {
  return new Results(values);
}
