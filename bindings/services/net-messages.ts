import type { Engine } from "../../runtime/engine/engine.ts";
import { inert, simulated } from "../declaration/methods.ts";
import { string } from "../declaration/parameters.ts";
import type { Methods, SimulatedMethod } from "../declaration/types.ts";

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
  ...inert("Say Talker"),
};
