import type { Engine } from "../../runtime/engine/engine.ts";
import { SESSION_ID } from "../../runtime/engine/network.ts";
import type { Bytes, LuaData } from "../../runtime/vm/vm.ts";
import { answers, declareEach, inert, simulated } from "../declaration/methods.ts";
import { data, number, optional, reference, string } from "../declaration/parameters.ts";
import type { Methods } from "../declaration/types.ts";
import { reply } from "../sim-storage.ts";

/** Where the game's saves go among the persistent strings. Only the latest snapshot is kept. */
export const SESSION_FOLDER = "session/";
const WORLD_FILE = `${SESSION_FOLDER}world`;

function userFile(userid: Bytes): Bytes {
  return `${SESSION_FOLDER}${userid}`;
}

/** The game hands over a world as a tree whose leaves are chunks; the file is one chunk that returns the tree. */
function joinChunks(tree: LuaData): Bytes {
  if (typeof tree !== "object") return String(tree);
  const fields = Object.entries(tree).map(
    ([key, branch]) => `t[${quote(key)}] = (function() ${joinChunks(branch)}\nend)()\n`,
  );
  return `local t = {}\n${fields.join("")}return t`;
}

function quote(key: Bytes): Bytes {
  return `"${key.replace(/[^\w ]/g, (character) => `\\${String(character.charCodeAt(0)).padStart(3, "0")}`)}"`;
}

const callback = optional(reference("callback", "function"));

export const sessions: Methods<Engine> = {
  GetSessionIdentifier: answers(SESSION_ID),
  SerializeWorldSession: simulated(
    "Stores the world's save.",
    { takes: [data("world"), data("session"), data("encode"), callback] },
    (host, { storage }, world, _session, _encode, listener) => {
      storage.set(WORLD_FILE, joinChunks(world));
      reply(host, listener, true);
    },
  ),
  GetWorldSessionFile: simulated(
    "The name of the world's save, if there is one.",
    { returns: "string?" },
    (_host, { storage }) => (storage.has(WORLD_FILE) ? WORLD_FILE : null),
  ),
  SerializeUserSession: simulated(
    "Stores a player's save.",
    { takes: [string("userid"), string("save")] },
    (_host, { storage }, userid, save) => {
      storage.set(userFile(userid), save);
    },
  ),
  GetUserSessionFile: simulated(
    "The name of a player's save, if there is one.",
    { takes: [data("session"), string("userid")], returns: "string?" },
    (_host, { storage }, _session, userid) => (storage.has(userFile(userid)) ? userFile(userid) : null),
  ),
  DeserializeUserSession: simulated(
    "Calls back with whether a player's save exists, and its text.",
    { takes: [string("file"), callback] },
    (host, { storage }, file, listener) => reply(host, listener, storage.has(file), storage.get(file) ?? ""),
  ),
  DeleteUserSession: simulated(
    "Forgets a player's save.",
    { takes: [string("userid")] },
    (_host, { storage }, userid) => {
      storage.delete(userFile(userid));
    },
  ),
  GetCurrentSnapshot: simulated(
    "The number of the next save.",
    { returns: "integer" },
    (_host, { network }) => network.snapshot,
  ),
  SetCurrentSnapshot: simulated(
    "Sets the number of the next save.",
    { takes: [number("snapshot")] },
    (_host, { network }, snapshot) => {
      network.snapshot = snapshot;
    },
  ),
  IncrementSnapshot: simulated("Counts a save.", {}, (_host, { network }) => {
    network.snapshot++;
  }),
  ...declareEach("ListSnapshots ListSnapshotsInClusterSlot", answers([], false)),
  ...inert(`BeginSession CleanupSessionCache DeleteSession DeserializeAllLocalUserSessions
    DeserializeUserSessionInClusterSlot EndWorldSave GetLocalClientUserSessionFile GetPlayerSaveLocationInClusterSlot
    GetUserSessionFileInClusterSlot GetWorldSessionFileInClusterSlot SetClientCacheSessionIdentifier StartWorldSave
    TruncateSnapshots TruncateSnapshotsInClusterSlot`),
};
