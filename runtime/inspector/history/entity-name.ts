/** A way to name an entity that holds when the same inputs are played in another world, where GUIDs differ. */
import type { Engine } from "../../engine/engine.ts";
import type { Entity } from "../../engine/entity.ts";
import { tagId } from "../../engine/tags.ts";
import type { Bytes } from "../../vm/vm.ts";

export interface EntityName {
  readonly prefab: Bytes;
  /** Among the living of that prefab, counted from 1 for the oldest. */
  readonly place: number;
  readonly isPlayer: boolean;
}

/** It works until the tick after the entity is removed. */
export function nameOf(engine: Engine, guid: number): EntityName | undefined {
  const { prefab, tags } = engine.entities.get(guid) ?? {};
  if (prefab === undefined) return undefined;
  const place = living(engine, prefab).filter((other) => other.guid < guid).length + 1;
  return { prefab, place, isPlayer: !!tags?.has(tagId("player")) };
}

export function guidOf(engine: Engine, name: EntityName | undefined): number | undefined {
  return name && living(engine, name.prefab)[name.place - 1]?.guid;
}

function living(engine: Engine, prefab: Bytes): Entity[] {
  return [...engine.entities.values()].filter((entity) => entity.valid && entity.prefab === prefab);
}
