import type { Inquiry } from "../dynamic/inquiry.ts";
import type { Subject } from "../dynamic/subjects.ts";
import { assigning } from "./modinfo.ts";

const SCENE = { stage: "static" } as const;

/** Reports the mistakes in each modinfo.lua, among them flags that do not suit what the mod adds. */
export function reviewSetup(inquiry: Inquiry, spawned: readonly Subject[]): void {
  const onClients = inquiry.modsOn("client");
  for (const mod of inquiry.mods) {
    const { sightings, ran } = inquiry.modinfo(mod.name);
    for (const sighting of sightings) inquiry.add({ ...sighting, scene: SCENE });
    const shown = spawned.find(({ isOwn, site, survey }) => isOwn && site.mod === mod.name && survey?.isNetworked);
    if (!ran || !shown || onClients.includes(mod)) continue;
    inquiry.add({
      severity: "warning",
      kind: "modinfo",
      message: `Clients do not load this mod, so they cannot show its ${shown.name}. Set all_clients_require_mod = true.`,
      cause: "modinfo all_clients_require_mod",
      place: assigning(mod, "all_clients_require_mod"),
      scene: SCENE,
    });
  }
}
