/** TheSim's persistent strings. They live in memory, travel in saves, and answer at once. */
import type { Engine } from "../runtime/engine/engine.ts";
import type { LuaInput, LuaRef } from "../runtime/vm/vm.ts";
import { simulated } from "./declaration/methods.ts";
import { flag, optional, reference, string } from "./declaration/parameters.ts";
import type { Methods } from "./declaration/types.ts";
import type { Host } from "./host.ts";

const name = string("name");
const callback = optional(reference("callback", "function"));
const SLOT = [string("slot"), optional(string("shard"))] as const;

function keyInSlot(slot: string, shard: string | undefined, key: string): string {
  // A dedicated server has no shard name, and its slot is its own folder.
  return shard === undefined ? key : `Cluster_${slot}/${shard}/${key}`;
}

/** Calls a script's callback, if it gave one, and releases it. */
export function reply({ vm }: Host, listener: LuaRef | undefined, ...args: LuaInput[]): void {
  if (listener === undefined) return;
  try {
    for (const result of vm.call(listener, ...args)) vm.release(result);
  } finally {
    vm.release(listener);
  }
}

export const simStorage: Methods<Engine> = {
  SetPersistentString: simulated(
    "Stores a string, then calls back with true.",
    { takes: [name, string("data"), flag("encode"), callback] },
    (host, { storage }, key, data, _encode, listener) => {
      storage.set(key, data);
      reply(host, listener, true);
    },
  ),
  GetPersistentString: simulated(
    "Calls back with whether the string exists, and the string.",
    { takes: [name, callback] },
    (host, { storage }, key, listener) => reply(host, listener, storage.has(key), storage.get(key) ?? ""),
  ),
  SetPersistentStringInClusterSlot: simulated(
    "Stores a string among the files of another save slot.",
    { takes: [...SLOT, name, string("data"), flag("encode"), callback] },
    (host, { storage }, slot, shard, key, data, _encode, listener) => {
      storage.set(keyInSlot(slot, shard, key), data);
      reply(host, listener, true);
    },
  ),
  GetPersistentStringInClusterSlot: simulated(
    "Calls back with whether a string of another save slot exists, and the string.",
    { takes: [...SLOT, name, callback] },
    (host, { storage }, slot, shard, key, listener) => {
      const data = storage.get(keyInSlot(slot, shard, key));
      reply(host, listener, data !== undefined, data ?? "");
    },
  ),
  CheckPersistentStringExists: simulated(
    "Calls back with whether the string exists.",
    { takes: [name, callback] },
    (host, { storage }, key, listener) => reply(host, listener, storage.has(key)),
  ),
  ErasePersistentString: simulated(
    "Erases a string, then calls back with whether there was one.",
    { takes: [name, callback] },
    (host, { storage }, key, listener) => reply(host, listener, storage.delete(key)),
  ),
};
