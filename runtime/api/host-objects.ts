/** TypeScript objects as Lua sees them. */
import { toBytes, toText } from "../vm/bytes.ts";
import { type Arguments, type LuaRef, Results } from "../vm/vm.ts";
import type { Bridge } from "./bridge.ts";
import type { ComponentClass } from "./types.ts";

export function defineComponent(bridge: Bridge, name: string, Component: ComponentClass): void {
  const construct = bridge.callback(
    (args) => new Results(accessors(bridge, new Component(bridge.entity(args.number(1) as number)))),
  );
  bridge.ask("define_component", toBytes(name), construct);
}

export function expose(bridge: Bridge, name: string, object: object): void {
  const { vm } = bridge.host;
  if (vm.expose) vm.set(vm.globals, toBytes(name), bridge.host.giving(vm.expose(object)));
  else bridge.ask("expose", toBytes(name), ...accessors(bridge, object));
}

/** The four functions from which Lua builds a stand-in: describe, read, write and invoke. */
function accessors(bridge: Bridge, object: object): LuaRef[] {
  const members = object as Record<string, unknown>;
  const keyOf = (args: Arguments): string => toText(args.string(1) ?? "");
  return [
    bridge.callback((args) => kindOfMember(members, keyOf(args))),
    bridge.callback((args) => bridge.toLua(members[keyOf(args)])),
    bridge.callback((args) => {
      members[keyOf(args)] = bridge.fromLua(args.data(2));
    }),
    bridge.callback((args) => {
      const method = members[keyOf(args)] as (...values: unknown[]) => unknown;
      return bridge.toLua(method.apply(object, bridge.argumentsFrom(args, 2)));
    }),
  ];
}

/** What every object inherits, such as `constructor`, stays out of sight. */
function kindOfMember(members: Record<string, unknown>, key: string): "method" | "field" | undefined {
  if (!(key in members) || key in Object.prototype) return undefined;
  return typeof members[key] === "function" ? "method" : "field";
}
