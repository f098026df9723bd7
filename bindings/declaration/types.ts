import type { Arguments, Bytes, LuaData, LuaInput, LuaValue, Results } from "../../runtime/vm/vm.ts";
import type { Host } from "../host.ts";

/** What a parameter's reader gives for an argument of the wrong type. */
export const MISMATCH: unique symbol = Symbol("mismatch");

export interface Parameter<T> {
  /** `...` for the rest of the arguments. */
  readonly name: string;
  /** In LuaLS notation. */
  readonly type: string;
  readonly optional: boolean;
  /** For the rest of the arguments: what each must be. */
  readonly element?: Parameter<unknown>;
  read(args: Arguments, index: number, host: Host): T | typeof MISMATCH;
}

export type Values<P extends readonly Parameter<unknown>[]> = {
  -readonly [K in keyof P]: P[K] extends Parameter<infer T> ? T : never;
};

// biome-ignore lint/suspicious/noConfusingVoidType: most methods return nothing
export type Outcome = LuaInput | Results | void;

export interface SimulatedMethod<Self> {
  readonly kind: "simulated";
  readonly summary: string;
  readonly parameters: readonly Parameter<unknown>[];
  /** In LuaLS notation, such as "number x, number y"; empty for no results. */
  readonly returns: string;
  readonly run: (host: Host, self: Self, ...values: never[]) => Outcome;
}

/** Accepts any arguments, does nothing, and gives a fixed answer. */
export interface InertMethod {
  readonly kind: "inert";
  readonly answer: readonly LuaData[];
}

/** The game has this method and Vivarium does not. Calling it fails, and the message says whose gap it is. */
export interface MissingMethod {
  readonly kind: "missing";
}

export type Method<Self> = SimulatedMethod<Self> | InertMethod | MissingMethod;
export type Methods<Self> = Readonly<Record<string, Method<Self>>>;

/** A kind of userdata. Its methods live in an ordinary table, which scripts may extend and wrap. */
export interface ObjectBinding<Self> {
  /** The name of that table, and of the global that holds it unless `classGlobal` is false. */
  readonly name: string;
  readonly summary: string;
  readonly classGlobal?: boolean;
  /** The global that holds the only instance, such as `TheSim`. */
  readonly singleton?: string;
  /** Finds what a handle stands for. Once that is gone, its simulated methods give no results. */
  resolve(host: Host, id: number): Self | undefined;
  readonly methods: Methods<Self>;
}

/** Functions and constants, as globals or as the fields of one global table. */
export interface FunctionsBinding {
  /** The table, such as `bit`, which is created if need be; absent for globals. */
  readonly table?: string;
  readonly summary: string;
  readonly functions: Methods<undefined>;
  readonly constants?: Readonly<Record<Bytes, Exclude<LuaValue, object>>>;
}

// biome-ignore lint/suspicious/noExplicitAny: a list of bindings mixes every kind of self
export type Binding = ObjectBinding<any> | FunctionsBinding;
