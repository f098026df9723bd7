import type { Host } from "../../../bindings/host.ts";
import { connect, disconnect, userNumber } from "../../engine/network.ts";
import { InputError } from "../../input-error.ts";
import { toBytes } from "../../vm/bytes.ts";
import type { Bytes } from "../../vm/vm.ts";

export function joinPlayer(host: Host, character: string, x: number, z: number): number {
  const prefab = toBytes(character);
  const guid = spawn(host, prefab);
  if (guid === undefined) throw new InputError(`"${character}" is not a character of the game or of an enabled mod`);
  connect(host.engine.network, guid, prefab);
  host.callHost("game/players", "join", guid, x, z);
  return guid;
}

export function leavePlayer(host: Host, guid: number): void {
  host.callHost("game/players", "leave", guid);
  disconnect(host.engine.network, guid);
}

/** Reconnects the users who were playing when the world was saved. `sessions` is the host module that has them. */
export function resumePlayers(host: Host, sessions = "game/players"): void {
  const [list] = host.callHost(sessions, "saved");
  const users = host.vm.toData(list) as { userid: Bytes; prefab: Bytes }[];
  host.vm.release(list);
  for (const { userid, prefab } of users) {
    const guid = spawn(host, prefab);
    // As in the game, a user whose character's mod is gone does not come back.
    if (guid === undefined) continue;
    connect(host.engine.network, guid, prefab, userNumber(userid));
    host.callHost(sessions, "resume", guid);
  }
}

function spawn(host: Host, prefab: Bytes): number | undefined {
  return host.callHost("game/players", "spawn", prefab)[0] as number | undefined;
}
