/** A full reload: the world is saved, and loaded into a new host that has the new mods. */
import type { Entity } from "../engine/entity.ts";
import type { SavedWorld } from "../saves/saved-world.ts";
import { toText } from "../vm/bytes.ts";
import type { Bytes } from "../vm/vm.ts";
import type { WorldHost } from "../world.ts";

/** An entity that the save alone would lose. */
export interface Stray {
  readonly prefab: Bytes;
  /** Its save record, as Lua source. */
  readonly record: Bytes;
  readonly persists: boolean;
  /** In the world that it is leaving. Absent if an earlier reload set it aside. */
  readonly guid?: number;
}

/** What a world owns beyond its save. */
export interface Belongings {
  /** The entities that the user put there. No script would make them again, so they carry over even if unsaved. */
  readonly placed: ReadonlySet<number>;
  /** Entities whose prefab has gone. They come back when it does. */
  readonly setAside: readonly Stray[];
}

export interface Crossing extends Belongings {
  readonly world: WorldHost;
  /** New GUIDs by old. */
  readonly guids: ReadonlyMap<number, number>;
  readonly entities: number;
  readonly warnings: readonly string[];
}

export type Boot = (saved: SavedWorld, beforeBoot: (world: WorldHost) => void) => WorldHost;

/** Leaves `old` as it was, whether or not it succeeds. */
export function carryOver(old: WorldHost, belongings: Belongings, generation: number, boot: Boot): Crossing {
  const stamp = `${generation}:`;
  old.askHost("reload/departure", "begin", stamp);
  let world: WorldHost | undefined;
  try {
    world = boot(old.save(), (booting) => booting.callHost("reload/arrival", "begin", stamp));
    return settle(old, world, belongings);
  } catch (error) {
    world?.dispose();
    throw error;
  } finally {
    old.askHost("reload/departure", "finish");
  }
}

function settle(old: WorldHost, world: WorldHost, belongings: Belongings): Crossing {
  const landmarks = world.askHost("reload/departure", "landmarks") as Record<string, number>;
  for (const [name, guid] of Object.entries(old.askHost("reload/departure", "landmarks") as object)) {
    world.askHost("reload/arrival", "identify", guid, landmarks[name]);
  }
  const setAside = bringStrays(old, world, belongings);
  world.askHost("reload/arrival", "finish");

  const guids = guidsIn(world);
  const carried = [...guids].flatMap(([from, to]) => {
    const entity = old.engine.entities.get(from);
    return entity?.hasTransform ? [{ entity, guid: to }] : [];
  });
  const poses = carried
    .filter(({ entity, guid }) => !entity.parent && !isPosedAs(entity, world.engine.entities.get(guid) as Entity))
    .map(({ entity: { x, z, rotation }, guid }) => ({ guid, x, z, rotation }));
  world.askHost("reload/arrival", "pose", poses);
  // Otherwise the same random numbers would follow every reload.
  world.engine.random = old.engine.random.slice();

  const problems = (old.askHost("reload/departure", "problems") as Bytes[]).map(toText);
  return {
    world,
    guids,
    setAside,
    entities: carried.filter(({ guid }) => guid !== landmarks.world && guid !== landmarks.network).length,
    placed: new Set([...belongings.placed].flatMap((guid) => guids.get(guid) ?? [])),
    warnings: [...problems, ...describeSetAside(setAside.filter((stray) => !belongings.setAside.includes(stray)))],
  };
}

/** Spawns those that can exist in the new world, and returns the rest. */
function bringStrays(old: WorldHost, world: WorldHost, { placed, setAside }: Belongings): Stray[] {
  const hasPrefab = (prefab: Bytes): boolean => world.askHost("reload/arrival", "has_prefab", prefab) === true;
  const guids = guidsIn(world);
  const missing = [...old.engine.entities.values()].filter(
    ({ valid, guid, prefab }) => valid && prefab && !guids.has(guid) && (placed.has(guid) || !hasPrefab(prefab)),
  );
  const records = old.askHost(
    "reload/departure",
    "records_of",
    missing.map(({ guid }) => guid),
  ) as unknown as Stray[];
  const claimed = new Set(guids.values());
  const waiting: Stray[] = [];
  for (const stray of [...setAside, ...records.filter(({ persists, guid = 0 }) => persists || placed.has(guid))]) {
    if (!hasPrefab(stray.prefab)) {
      waiting.push(stray.guid === undefined ? stray : { ...stray, guid: undefined });
      continue;
    }
    // An entity that does not persist may be one that its owner makes again on loading.
    const remade = stray.persists
      ? undefined
      : [...world.engine.entities.values()].find(
          ({ valid, guid, prefab }) => valid && prefab === stray.prefab && !claimed.has(guid),
        );
    const guid = remade?.guid ?? (world.askHost("reload/arrival", "spawn", stray.record, stray.persists) as number);
    claimed.add(guid);
    if (stray.guid !== undefined) world.askHost("reload/arrival", "identify", stray.guid, guid);
  }
  return waiting;
}

function guidsIn(world: WorldHost): Map<number, number> {
  return new Map(world.askHost("reload/arrival", "guids") as [number, number][]);
}

function isPosedAs(a: Entity, b: Entity): boolean {
  return b.parent !== undefined || !b.hasTransform || (a.x === b.x && a.z === b.z && a.rotation === b.rotation);
}

function describeSetAside(strays: readonly Stray[]): string[] {
  return [...new Set(strays.map(({ prefab }) => prefab))].map((prefab) => {
    const count = strays.filter((stray) => stray.prefab === prefab).length;
    return `the prefab ${toText(prefab)} is gone; ${count} set aside until it is back`;
  });
}
