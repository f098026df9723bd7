import type { Entity } from "../../engine/entity.ts";
import { luminance, reach } from "../../engine/light.ts";
import type { Light } from "../../engine/parts.ts";
import { tagId } from "../../engine/tags.ts";
import { toText } from "../../vm/bytes.ts";
import type { WorldHost } from "../../world.ts";
import type { EntityKind, Marker, Scene } from "../protocol.ts";

type Vitals = Pick<Marker, "guid" | "health" | "target" | "speech">;

interface Overview {
  readonly world: number;
  readonly clock: Scene["clock"];
  readonly lively: readonly Vitals[];
}

const idsOf = (names: string): number[] => names.split(" ").map(tagId);

/** The first kind that an entity has a tag of is its own. */
const KINDS: readonly (readonly [EntityKind, number[]])[] = [
  ["player", idsOf("player")],
  ["effect", idsOf("FX DECOR")],
  ["thing", idsOf("structure wall")],
  ["hostile", idsOf("hostile monster")],
  ["creature", idsOf("locomotor")],
  ["item", idsOf("_inventoryitem")],
];
const CLASSIFIED = tagId("CLASSIFIED");
const LIVELY = idsOf("_health _combat locomotor");

/** Most of it is read from the engine, so that Lua is asked only about what may be hurt, fighting or speaking. */
export function sceneView(world: WorldHost): Scene {
  const { entities, lights, ambient } = world.engine;
  const shown = [...entities.values()].filter(isOnMap);
  const asked = shown.filter((entity) => entity.awake && hasAny(entity, LIVELY)).map(({ guid }) => guid);
  const overview = world.askHost("inspector/probe", "overview", asked) as unknown as Overview;
  const vitals = new Map(overview.lively.map((each) => [each.guid, each]));
  return {
    clock: overview.clock,
    daylight: luminance(ambient),
    markers: shown
      .filter(({ guid }) => guid !== overview.world)
      .map((entity) => marker(entity, vitals.get(entity.guid))),
    lamps: [...lights]
      .filter(({ inLimbo }) => !inLimbo)
      .map(({ x, z, light }) => ({ x: rounded(x), z: rounded(z), reach: rounded(reach(light as Light)) })),
  };
}

export function isOnMap({ valid, hasTransform, prefab, inLimbo, tags }: Entity): boolean {
  return valid && hasTransform && prefab !== undefined && !inLimbo && !tags.has(CLASSIFIED);
}

function marker(entity: Entity, vitals: Vitals | undefined): Marker {
  return {
    guid: entity.guid,
    prefab: toText(entity.prefab ?? ""),
    kind: KINDS.find(([, ids]) => hasAny(entity, ids))?.[0] ?? "thing",
    x: rounded(entity.x),
    z: rounded(entity.z),
    heading: Math.round(entity.rotation),
    radius: rounded(entity.body?.radius ?? 0),
    asleep: entity.awake ? undefined : true,
    ...vitals,
    speech: vitals?.speech && toText(vitals.speech),
  };
}

function hasAny({ tags }: Entity, ids: readonly number[]): boolean {
  return ids.some((id) => tags.has(id));
}

function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}
