import type { Binding } from "../declaration/types.ts";
import { gameService, inventory, items } from "./accounts.ts";
import { haptics, inputProxy, manifestManager, shadeRenderer, systemService } from "./devices.ts";
import { gameGlobals } from "./game-globals.ts";
import { net } from "./net.ts";
import { shard } from "./shard.ts";
import { tileGroupManager } from "./tile-groups.ts";
import { worldSim } from "./world-sim.ts";

export const services: Binding[] = [
  gameGlobals,
  net,
  shard,
  tileGroupManager,
  worldSim,
  inventory,
  items,
  gameService,
  inputProxy,
  haptics,
  systemService,
  manifestManager,
  shadeRenderer,
];
