import { hash } from "../runtime/engine/hash.ts";
import { createNetVariable, setNetVariable } from "../runtime/engine/net-variables.ts";
import type { NetValue, NetVariable } from "../runtime/engine/parts.ts";
import { ScriptFault } from "../runtime/vm/errors.ts";
import type { LuaInput, LuaRef } from "../runtime/vm/vm.ts";
import { simulated } from "./declaration/methods.ts";
import { flag, nameOrHash, number, optional, parameter, reference, string } from "./declaration/parameters.ts";
import {
  type Binding,
  MISMATCH,
  type ObjectBinding,
  type Parameter,
  type SimulatedMethod,
} from "./declaration/types.ts";
import type { Host } from "./host.ts";

interface NetType {
  readonly holds: string;
  readonly initial: NetValue;
  /** Reads an argument as it will be stored. */
  readonly input: Parameter<NetValue>;
  readonly returns: string;
  readonly output?: (host: Host, value: NetValue) => LuaInput;
}

const LONGEST_ARRAY = 31;

function converted<T>(inner: Parameter<T>, convert: (value: T, host: Host) => NetValue): Parameter<NetValue> {
  return {
    ...inner,
    read: (args, index, host) => {
      const value = inner.read(args, index, host);
      return value === MISMATCH ? MISMATCH : convert(value, host);
    },
  };
}

function unsigned(value: number, bits: number): number {
  return (value << (32 - bits)) >>> (32 - bits);
}

function integer(bits: number, signed: boolean): NetType {
  const wrap = (value: number): number => (signed ? (value << (32 - bits)) >> (32 - bits) : unsigned(value, bits));
  return {
    holds: `${signed ? "a signed" : "an unsigned"} integer of ${bits} bits, which wraps round`,
    initial: 0,
    input: converted(number("value"), wrap),
    returns: "integer",
  };
}

function array(bits: number): NetType {
  const input = parameter("values", "integer[]", (args, index) => {
    const values = args.data(index);
    if (typeof values !== "object") return MISMATCH;
    const elements = Array.isArray(values) ? values : Object.values(values);
    if (elements.length > LONGEST_ARRAY) {
      throw new ScriptFault(`a net array holds at most ${LONGEST_ARRAY} values, and this one has ${elements.length}`);
    }
    return elements.map((element) => unsigned(Number(element), bits));
  });
  return {
    holds: `up to ${LONGEST_ARRAY} unsigned integers of ${bits} bits`,
    initial: [],
    input,
    returns: "integer[]",
  };
}

function guidOf(instance: LuaRef | undefined, host: Host): NetValue {
  const guid = instance && host.giving(host.vm.get(host.giving(instance), "GUID"));
  return typeof guid === "number" ? guid : undefined;
}

const TYPES: Readonly<Record<string, NetType>> = {
  net_bool: { holds: "a boolean", initial: false, input: flag("value"), returns: "boolean" },
  net_tinybyte: integer(3, false),
  net_smallbyte: integer(6, false),
  net_byte: integer(8, false),
  net_shortint: integer(16, true),
  net_ushortint: integer(16, false),
  net_int: integer(32, true),
  net_uint: integer(32, false),
  net_float: { holds: "a 32-bit float", initial: 0, input: converted(number("value"), Math.fround), returns: "number" },
  net_hash: {
    holds: "the hash of a string",
    initial: 0,
    input: converted(nameOrHash("value"), (value) => (typeof value === "number" ? value >>> 0 : hash(value))),
    returns: "integer",
  },
  net_string: { holds: "a string", initial: "", input: string("value"), returns: "string" },
  net_entity: {
    holds: "an entity, until that is removed",
    initial: undefined,
    input: converted(optional(reference("entity", "table")), guidOf),
    returns: "EntityScript?",
    output: (host, guid) => (guid === undefined ? undefined : host.instanceOf(guid as number)),
  },
  net_bytearray: array(8),
  net_smallbytearray: array(6),
  net_ushortarray: array(16),
};

function variableBinding(name: string, { holds, input, returns, output }: NetType): ObjectBinding<NetVariable> {
  return {
    name,
    classGlobal: false,
    summary: `A networked variable that holds ${holds}.`,
    resolve: (host, id) => host.engine.netVariables.get(id),
    methods: {
      value: simulated("Its value.", { returns }, (host, { value }) => (output ? output(host, value) : value) ?? null),
      set: simulated(
        "Sets it. A change pushes the dirty event on the next tick.",
        { takes: [input] },
        (host, self, value) => setNetVariable(host.engine, self, value),
      ),
      set_local: simulated(
        "Sets it with no event, and makes the next `set` a change.",
        { takes: [input] },
        (_, self, value) => {
          self.value = value;
          self.setLocally = true;
        },
      ),
    },
  };
}

function constructorOf(name: string, { holds, initial }: NetType): SimulatedMethod<undefined> {
  return simulated(
    `Declares a networked variable that holds ${holds}.`,
    { takes: [number("guid"), nameOrHash("name"), optional(string("dirtyEvent"))], returns: name },
    (host, _, guid, _name, dirtyEvent) => {
      const owner = host.engine.entities.get(guid);
      if (owner === undefined) throw new ScriptFault(`${name}: there is no entity with the GUID ${guid}`);
      return host.giving(host.newHandle(name, createNetVariable(host.engine, owner, initial, dirtyEvent)));
    },
  );
}

export const netVariables: readonly Binding[] = [
  {
    summary: "Networked variables.",
    functions: Object.fromEntries(Object.entries(TYPES).map(([name, type]) => [name, constructorOf(name, type)])),
  },
  ...Object.entries(TYPES).map(([name, type]) => variableBinding(name, type)),
];
