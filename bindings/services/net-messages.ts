import type { Engine } from "../../runtime/engine/engine.ts";
import { inert, simulated } from "../declaration/methods.ts";
import { flag, string } from "../declaration/parameters.ts";
import type { Methods, SimulatedMethod } from "../declaration/types.ts";
import { localUser, PLAYER_COLOUR } from "./net-clients.ts";

function passingTo(callback: string): SimulatedMethod<Engine> {
  return simulated(
    `Hands the message to the scripts' \`${callback}\`.`,
    { takes: [string("message")] },
    (host, _engine, message) => host.vm.callGlobal(callback, message),
  );
}

export const messages: Methods<Engine> = {
  Announce: passingTo("Networking_Announcement"),
  AnnounceDeath: passingTo("Networking_DeathAnnouncement"),
  AnnounceResurrect: passingTo("Networking_ResurrectAnnouncement"),
  SystemMessage: passingTo("Networking_SystemMessage"),
  Say: simulated(
    "Hands a line of chat to the scripts' `Networking_Say`, from the local user: on a server, the host.",
    { takes: [string("message"), flag("whisper"), flag("isEmote")] },
    (host, engine, message, whisper, isEmote) => {
      const { guid, userid, name, prefab } = localUser(engine);
      host.vm.callGlobal("Networking_Say", guid, userid, name, prefab, message, PLAYER_COLOUR, whisper, isEmote, []);
    },
  ),
  ...inert("Talker"),
};
