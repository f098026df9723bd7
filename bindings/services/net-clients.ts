import type { Engine } from "../../runtime/engine/engine.ts";
import { type Client, userId } from "../../runtime/engine/network.ts";
import type { LuaInput } from "../../runtime/vm/vm.ts";
import { simulated } from "../declaration/methods.ts";
import { optional, string } from "../declaration/parameters.ts";
import type { Methods } from "../declaration/types.ts";

export const PLAYER_COLOUR = [0.8, 0.8, 0.8, 1];

const HOST: Client = { userid: userId(0), name: "[Host]", guid: 0, prefab: "", flags: 0, age: 0 };

function describe(client: Client): Record<string, LuaInput> {
  return {
    userid: client.userid,
    name: client.name,
    prefab: client.prefab,
    userflags: client.flags,
    playerage: client.age,
    colour: PLAYER_COLOUR,
    admin: true,
    friend: false,
    muted: false,
    lobbycharacter: "",
    base_skin: "",
    body_skin: "",
    hand_skin: "",
    legs_skin: "",
    feet_skin: "",
    eventlevel: 0,
    equip: [],
    vanity: [],
    skillselection: [0],
    // Scripts know the server's own row by this field.
    ...(client === HOST ? { performance: 0 } : { netscore: 0, netid: "" }),
  };
}

export function localUser(engine: Engine): Client {
  return (engine.role === "client" && engine.network.clients[0]) || HOST;
}

export const clients: Methods<Engine> = {
  GetClientTable: simulated(
    "A row for the server, then one for each player.",
    { returns: "table[]" },
    (_host, { network }) => [HOST, ...network.clients].map(describe),
  ),
  GetClientTableForUser: simulated(
    "One user's row of the client table.",
    { takes: [optional(string("userid"))], returns: "table?" },
    (_host, { network }, userid) => {
      const client = [HOST, ...network.clients].find((candidate) => candidate.userid === userid);
      return client ? describe(client) : null;
    },
  ),
  GetPlayerCount: simulated(
    "How many players are connected.",
    { returns: "integer" },
    (_host, { network }) => network.clients.length,
  ),
  GetUserID: simulated("The local user's id.", { returns: "string" }, (_host, engine) => localUser(engine).userid),
  GetLocalUserName: simulated(
    "The local user's name.",
    { returns: "string" },
    (_host, engine) => localUser(engine).name,
  ),
  SpawnSeamlessPlayerReplacement: simulated(
    "Turns a user's player into another character, as the monkey curse does.",
    { takes: [string("userid"), string("prefab"), optional(string("skin"))] },
    (host, { network }, userid, prefab, skin) => {
      const client = network.clients.find((candidate) => candidate.userid === userid);
      if (!client) return;
      const previous = client.guid;
      client.guid = host.callHost("game/players", "spawn", prefab)[0] as number;
      client.prefab = prefab;
      host.callHost("game/players", "replace", client.guid, previous, skin);
    },
  ),
};
