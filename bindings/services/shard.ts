import { answers, inert, simulated } from "../declaration/methods.ts";
import { singleton } from "./singleton.ts";

/** The game's SHARDID.MASTER. */
export const SHARD_ID = "1";

export const shard = singleton("TheShard", "ShardProxy", "The world is the master shard of a cluster of one.", {
  IsMaster: simulated("True on the server.", { returns: "boolean" }, (_host, engine) => engine.role === "server"),
  IsSecondary: answers(false),
  IsSlave: answers(false),
  IsMigrating: answers(false),
  IsPlayer: answers(false),
  GetDefaultShardEnabled: answers(false),
  GetShardId: answers(SHARD_ID),
  GetSecondaryShardPlayerCounts: answers(0, 0),
  ...inert("SetSecondaryLoading StartMigration"),
});
