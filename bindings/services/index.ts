import type { Binding } from "../declaration/types.ts";
import { gameService, inventory, items, leaderboards } from "./accounts.ts";
import { debugPanels, haptics, inputProxy, manifestManager, shadeRenderer, systemService } from "./devices.ts";
import { gameGlobals } from "./game-globals.ts";
import { net } from "./net.ts";
import { shard } from "./shard.ts";
import { tileGroupManager } from "./tile-groups.ts";

export const services: Binding[] = [
  gameGlobals,
  net,
  shard,
  tileGroupManager,
  leaderboards,
  debugPanels,
  inventory,
  items,
  gameService,
  inputProxy,
  haptics,
  systemService,
  manifestManager,
  shadeRenderer,
];
