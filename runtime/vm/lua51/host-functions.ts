import { LuaError, ScriptFault } from "../errors.ts";
import { type HostFunction, type LuaInput, Results } from "../vm.ts";
import { StackArguments } from "./arguments.ts";
import type { FunctionPointer, Thread } from "./c-api.ts";
import { pointerToFunction } from "./callbacks.ts";
import { C_CLOSURE_UPVALUE, FRAME_FUNCTION, THREAD_FRAME } from "./layout.ts";
import type { Machine } from "./machine.ts";
import type { Stack } from "./stack.ts";

/** Nothing tells how long a host function takes, so each counts as slow. */
const FUEL_PER_CALL = 1 << 10;

/** Host functions as Lua sees them: closures of one C function, each with its place in a list as the upvalue. */
export class HostFunctions {
  implementations: HostFunction[] = [];
  private readonly dispatcher: FunctionPointer;
  /** One for each level of nesting, reused so that a call allocates nothing. */
  private readonly argumentsByDepth: StackArguments[] = [];

  constructor(
    private readonly machine: Machine,
    private readonly stack: Stack,
  ) {
    this.dispatcher = pointerToFunction(machine.c, (L) => this.dispatch(L));
  }

  push(L: Thread, implementation: HostFunction): void {
    this.stack.push(L, this.implementations.push(implementation) - 1);
    this.stack.pushClosure(L, this.dispatcher, 1);
  }

  private dispatch(L: Thread): number {
    const { machine } = this;
    const { heap } = machine;
    const closure = heap.word(heap.word(heap.word(L + THREAD_FRAME) + FRAME_FUNCTION));
    const implementation = this.implementations[heap.double(closure + C_CLOSURE_UPVALUE) | 0] as HostFunction;
    const args = this.argumentsAt(machine.depth).bind(L);
    try {
      machine.burn(FUEL_PER_CALL);
      const result = implementation(args);
      return result === undefined ? 0 : this.pushResults(L, result);
    } catch (thrown) {
      return this.raise(L, thrown);
    }
  }

  /** A host function reaches another only through a protected call, so no two in progress share a depth. */
  private argumentsAt(depth: number): StackArguments {
    this.argumentsByDepth[depth] ??= new StackArguments(this.machine, this.stack);
    return this.argumentsByDepth[depth];
  }

  private pushResults(L: Thread, result: LuaInput | Results): number {
    const several = result instanceof Results;
    if (several) this.stack.pushAll(L, result.values);
    else this.stack.push(L, result);
    this.stack.collectIfDue(L);
    return several ? result.values.length : 1;
  }

  private raise(L: Thread, thrown: unknown): never {
    const { c, failure } = this.machine;
    if (failure || !(thrown instanceof ScriptFault || thrown instanceof LuaError))
      return this.machine.failIn(L, thrown);
    c.lua_settop(L, 0);
    if (thrown instanceof ScriptFault) c.luaL_where(L, 1);
    this.stack.push(L, thrown.message);
    c.lua_concat(L, c.lua_gettop(L));
    return c.lua_error(L);
  }
}
