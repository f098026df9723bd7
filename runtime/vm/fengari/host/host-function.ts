import { LuaError, ScriptFault } from "../../errors.ts";
import type { LuaType, LuaValue } from "../../vm.ts";
import { type Arguments, type Bytes, type HostFunction, type LuaData, type LuaInput, Results } from "../../vm.ts";
import { abort, raise, raiseMessage } from "../execution/failure.ts";
import { argument, argumentCount, giveAll, giveNumber, giveValue } from "../execution/stack.ts";
import type { State } from "../execution/state.ts";
import { claimString } from "../execution/strings.ts";
import type { FengariString, Native, Table, Thread, Userdata, Value } from "../internals.ts";
import { asNumber, asText, isTruthy, STRING, TABLE, typeName, USERDATA } from "../values/value.ts";
import { readData } from "./read-data.ts";
import type { References } from "./references.ts";

/** Nothing tells how long a host function takes, so each counts as slow. */
const WORK_PER_CALL = 3000;

/** What a handle's userdata holds. */
export class Handle {
  constructor(
    readonly kind: number,
    readonly id: number,
  ) {}
}

/** What host functions need of their VM. */
export interface HostContext {
  readonly state: State;
  readonly references: References;
}

class StackArguments implements Arguments {
  constructor(
    private readonly L: Thread,
    private readonly context: HostContext,
  ) {}

  count(): number {
    return argumentCount(this.L);
  }

  type(index: number): LuaType {
    return typeName(argument(this.L, index));
  }

  boolean(index: number): boolean {
    return isTruthy(argument(this.L, index));
  }

  number(index: number): number | undefined {
    return asNumber(argument(this.L, index));
  }

  string(index: number): Bytes | undefined {
    return asText(argument(this.L, index));
  }

  handle(index: number, kind: number): number | undefined {
    const { type, value } = argument(this.L, index);
    const data = type === USERDATA ? (value as Userdata).data : undefined;
    return data instanceof Handle && data.kind === kind ? data.id : undefined;
  }

  value(index: number): LuaValue {
    return this.context.references.toHost(argument(this.L, index));
  }

  data(index: number): LuaData {
    return readData(argument(this.L, index));
  }

  members(index: number): (Bytes | number)[] | undefined {
    const { type, value } = argument(this.L, index);
    if (type !== TABLE) return undefined;
    const members: (Bytes | number)[] = [];
    for (let entry = (value as Table).f; entry; entry = entry.n) {
      const member = entry.value.type === STRING ? asText(entry.value) : asNumber(entry.value);
      if (member !== undefined) members.push(member);
    }
    return members;
  }
}

export function hostFunction(context: HostContext, implementation: HostFunction): Native {
  const { state, references } = context;
  return (L) => {
    state.guard.spend(L, WORK_PER_CALL);
    let results: Value | Value[] | undefined;
    try {
      const result = implementation(new StackArguments(L, context));
      if (typeof result === "number" && !state.aborted) return giveNumber(L, result);
      if (result instanceof Results) results = result.values.map((value) => references.toLua(value));
      else if (result !== undefined) results = references.toLua(result as LuaInput);
    } catch (error) {
      if (!state.aborted && error instanceof ScriptFault) raise(L, error.message);
      if (!state.aborted && error instanceof LuaError) raiseMessage(L, error.message);
      abort(L, error);
    }
    // The host may have caught a limit that a nested call ran into.
    if (state.aborted) abort(L, state.aborted.cause);
    if (!results) return 0;
    if (!Array.isArray(results) && results.type === STRING) claimString(L, (results.value as FengariString).tsslen());
    return Array.isArray(results) ? giveAll(L, results) : giveValue(L, results);
  };
}
