import type { Engine } from "../../runtime/engine/engine.ts";
import { toText } from "../../runtime/vm/bytes.ts";
import type { LuaValue } from "../../runtime/vm/vm.ts";
import { inert, simulated } from "../declaration/methods.ts";
import { rest, value } from "../declaration/parameters.ts";
import type { Methods, SimulatedMethod } from "../declaration/types.ts";
import type { Host } from "../host.ts";

// A call's arguments may be entities, so they stay in Lua: lua/host/rpc.lua does the work.
function forward(host: Host, name: string, values: LuaValue[]): LuaValue {
  try {
    return host.callHost("rpc", name, ...values)[0];
  } finally {
    for (const each of values) host.vm.release(each);
  }
}

function sending(name: string, summary: string): SimulatedMethod<Engine> {
  return simulated(summary, { takes: [rest(value("argument"))] }, (host, engine, values) => {
    if (engine.role === "server" || name.endsWith("to_server")) forward(host, name, values);
    else for (const each of values) host.vm.release(each);
  });
}

const calling: SimulatedMethod<Engine> = simulated(
  "Runs a handler with its sender and the arguments that were sent.",
  { takes: [value("handler"), value("sender"), value("data")], returns: "boolean" },
  (host, _engine, ...values) => {
    forward(host, "call", values);
    return true;
  },
);

export const remoteCalls: Methods<Engine> = {
  SendRPCToServer: sending("to_server", "Delivers one of the game's calls, from `ThePlayer` or else the first player."),
  SendModRPCToServer: sending("mod_to_server", "Delivers a mod's call, from `ThePlayer` or else the first player."),
  SendModRPCToClient: sending("mod_to_clients", "Delivers a mod's call to each player named, or to all."),
  SendRPCToShard: sending("to_shards", "Delivers one of the game's calls, if this shard is among those named."),
  SendModRPCToShard: sending("mod_to_shards", "Delivers a mod's call, if this shard is among those named."),
  CallRPC: calling,
  CallShardRPC: calling,
  CallClientRPC: simulated(
    "Runs a client's handler with `ThePlayer` set. There is no HUD here, so its failure is a notice and no error.",
    { takes: [value("handler"), value("data")], returns: "boolean" },
    (host, _engine, ...values) => {
      const failure = forward(host, "call_as_client", values);
      if (typeof failure === "string") {
        host.notice({
          kind: "client-rpc",
          message: `a client RPC handler could not run without a client: ${toText(failure)}`,
        });
      }
      return true;
    },
  ),
  ...inert("SendRPCToClient"),
};
