/** Turns declarations into Lua functions and tables. This is the only glue, and it serves every VM. */
import { ScriptFault } from "../../runtime/vm/errors.ts";
import type { Arguments, HostFunction, LuaRef } from "../../runtime/vm/vm.ts";
import { Results } from "../../runtime/vm/vm.ts";
import type { Host } from "../host.ts";
import { badArgument, badSelf, missingMethod, staleReference } from "./faults.ts";
import {
  type Binding,
  type FunctionsBinding,
  type Method,
  MISMATCH,
  type ObjectBinding,
  type Outcome,
  type Parameter,
  type SimulatedMethod,
} from "./types.ts";

export interface InstalledObject {
  readonly kind: number;
  readonly metatable: LuaRef;
}

/** `beforeCall` runs on entry to each simulated method. */
export function installBindings(
  host: Host,
  bindings: readonly Binding[],
  beforeCall: () => void,
): Map<string, InstalledObject> {
  const objects = new Map<string, InstalledObject>();
  for (const binding of bindings) {
    if ("functions" in binding) installFunctions(host, binding, beforeCall);
    else objects.set(binding.name, installObject(host, binding, objects.size + 1, beforeCall));
  }
  return objects;
}

function installFunctions(host: Host, binding: FunctionsBinding, beforeCall: () => void): void {
  const table = binding.table === undefined ? host.vm.globals : globalTable(host, binding.table);
  for (const [name, method] of Object.entries(binding.functions)) {
    const title = binding.table === undefined ? name : `${binding.table}.${name}`;
    define(host, table, name, title, method, (simulated) => {
      const invoke = invoker(host, title, simulated, 1);
      return (args) => {
        beforeCall();
        return invoke(args, undefined);
      };
    });
  }
  for (const [name, value] of Object.entries(binding.constants ?? {})) host.vm.set(table, name, value);
}

function installObject<Self>(
  host: Host,
  binding: ObjectBinding<Self>,
  kind: number,
  beforeCall: () => void,
): InstalledObject {
  const { vm } = host;
  const methods = binding.classGlobal === false ? vm.newTable() : globalTable(host, binding.name);
  for (const [name, method] of Object.entries(binding.methods)) {
    const title = `${binding.singleton ?? binding.name}:${name}`;
    define(host, methods, name, title, method, (simulated) => {
      const invoke = invoker(host, title, simulated, 2);
      return (args) => {
        beforeCall();
        const id = args.handle(1, kind);
        if (id === undefined) throw badSelf(title, args.type(1));
        const self = binding.resolve(host, id);
        return self === undefined ? host.notice(staleReference(title, id)) : invoke(args, self);
      };
    });
  }
  const metatable = vm.newTable();
  vm.set(metatable, "__index", methods);
  if (binding.singleton !== undefined) vm.set(vm.globals, binding.singleton, vm.newHandle(kind, 0, metatable));
  return { kind, metatable };
}

function globalTable({ vm }: Host, name: string): LuaRef {
  const table = (vm.get(vm.globals, name) as LuaRef | undefined) ?? vm.newTable();
  vm.set(vm.globals, name, table);
  return table;
}

function define<Self>(
  host: Host,
  table: LuaRef,
  name: string,
  title: string,
  method: Method<Self>,
  simulate: (method: SimulatedMethod<Self>) => HostFunction,
): void {
  let implementation: HostFunction;
  if (method.kind === "simulated") implementation = simulate(method);
  else if (method.kind === "inert") {
    const answer = method.answer.length === 0 ? undefined : new Results(method.answer);
    implementation = () => answer;
  } else {
    implementation = () => {
      throw new ScriptFault(missingMethod(title));
    };
  }
  const created = host.vm.newFunction(implementation);
  host.vm.set(table, name, created);
  host.vm.release(created);
}

/** Reads and checks the arguments from stack position `first`, then runs the method. */
function invoker<Self>(
  host: Host,
  title: string,
  { parameters, run }: SimulatedMethod<Self>,
  first: number,
): (args: Arguments, self: Self) => Outcome {
  const body = run as (host: Host, self: Self, ...values: unknown[]) => Outcome;
  const read = (args: Arguments, position: number): unknown => {
    const parameter = parameters[position] as Parameter<unknown>;
    const value = parameter.read(args, first + position, host);
    if (value === MISMATCH) throw badArgument(title, parameter, position + 1, args, first + position, host);
    return value;
  };
  // The short signatures make up nearly every call, and this way they allocate nothing.
  switch (parameters.length) {
    case 0:
      return (_args, self) => body(host, self);
    case 1:
      return (args, self) => body(host, self, read(args, 0));
    case 2:
      return (args, self) => body(host, self, read(args, 0), read(args, 1));
    case 3:
      return (args, self) => body(host, self, read(args, 0), read(args, 1), read(args, 2));
    default:
      return (args, self) => {
        const values: Parameters<typeof body> = [host, self];
        for (let position = 0; position < parameters.length; position++) values.push(read(args, position));
        return body(...values);
      };
  }
}
