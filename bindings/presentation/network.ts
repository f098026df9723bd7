import type { Entity } from "../../runtime/engine/entity.ts";
import { type Client, ownerOf } from "../../runtime/engine/network.ts";
import type { LuaInput } from "../../runtime/vm/vm.ts";
import { answers, declareEach, inert, simulated } from "../declaration/methods.ts";
import { number } from "../declaration/parameters.ts";
import type { SimulatedMethod } from "../declaration/types.ts";
import { PLAYER_COLOUR } from "../services/net-clients.ts";
import { component } from "./component.ts";

function reading(
  summary: string,
  returns: string,
  read: (owner: Client | undefined) => LuaInput,
): SimulatedMethod<Entity> {
  return simulated(summary, { returns }, (host, entity) => read(ownerOf(host.engine.network, entity.guid)));
}

function writing(
  summary: string,
  name: string,
  write: (owner: Client, value: number) => void,
): SimulatedMethod<Entity> {
  return simulated(summary, { takes: [number(name)] }, (host, entity, value) => {
    const owner = ownerOf(host.engine.network, entity.guid);
    if (owner) write(owner, value);
  });
}

export const network = component("Network", "An entity's identity on the network, and the user who plays it.", {
  GetNetworkID: simulated(
    "A number that no other entity has.",
    { returns: "integer" },
    (_host, entity: Entity) => entity.guid,
  ),
  GetUserID: reading("The user's id, or an empty string.", "string", (owner) => owner?.userid ?? ""),
  GetClientName: reading("The user's name, or an empty string.", "string", (owner) => owner?.name ?? ""),
  GetUserFlags: reading("The user's flags.", "integer", (owner) => owner?.flags ?? 0),
  GetPlayerAge: reading("The days that the user has survived.", "integer", (owner) => owner?.age ?? 0),
  IsServerAdmin: reading("Every user is an administrator.", "boolean", (owner) => owner !== undefined),
  AddUserFlag: writing("Sets some of the user's flags.", "flags", (owner, flags) => {
    owner.flags |= flags;
  }),
  RemoveUserFlag: writing("Clears some of the user's flags.", "flags", (owner, flags) => {
    owner.flags &= ~flags;
  }),
  SetPlayerAge: writing("Sets the age in the client table.", "days", (owner, days) => {
    owner.age = days;
  }),
  GetPlayerColour: answers(PLAYER_COLOUR),
  ...declareEach("IsBorrowed IsConsecutiveMatch IsPlayingWithFriends", answers(false)),
  ...inert("SetClassifiedTarget SetConsecutiveMatch SetPlayerEquip SetPlayerSkillSelection SetPlayerSkin"),
});

export const networkMarkers = [
  component("ShardNetwork", "Marks an entity that other shards see.", {}),
  component("ShardClient", "Marks the entity that listens to other shards.", {}),
];
