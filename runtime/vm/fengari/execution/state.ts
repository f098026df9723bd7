import type { Bytes } from "../../vm.ts";
import type { Table, Thread, Value } from "../internals.ts";

export type LineObserver = (source: Bytes) => ((line: number) => void) | undefined;

/** What enforces the limits. Each method aborts the thread if one is exceeded. */
export interface Guard {
  check(L: Thread): void;
  /** Reports work done outside the interpreter, in units of about one byte copied. */
  spend(L: Thread, work: number): void;
  /** Asks leave to make a string of that length, of which `fresh` bytes have not been claimed before. */
  claim(L: Thread, length: number, fresh?: number): void;
  /** An estimate of the bytes that the VM's values take. */
  measure(): number;
  /** How many instructions may run between checks. */
  readonly interval: number;
}

/** A hook set by `debug.sethook`. */
export interface ScriptHook {
  readonly callee: Value;
  readonly mask: number;
  readonly count: number;
  untilCount: number;
  isRunning: boolean;
}

/** What we keep of one VM beside Fengari's own state. */
export interface State {
  readonly main: Thread;
  readonly guard: Guard;
  /** The threads that have been resumed and have not yet yielded, after the main one. */
  readonly active: Thread[];
  /** The globals of each thread: what `getfenv(0)` gives and new chunks start with. */
  readonly environments: WeakMap<Thread, Table>;
  readonly scriptHooks: WeakMap<Thread, ScriptHook>;
  lines: LineObserver | undefined;
  progress: (() => void) | undefined;
  untilProgress: number;
  /** Set while the stack unwinds for a reason that scripts cannot catch. */
  aborted: { readonly cause: unknown } | undefined;
}

const STATES = new WeakMap<Thread["l_G"], State>();

export function attachState(state: State): void {
  STATES.set(state.main.l_G, state);
}

export function stateOf(L: Thread): State {
  return STATES.get(L.l_G) as State;
}

export function globalsOf(L: Thread): Table {
  return stateOf(L).environments.get(L) as Table;
}
