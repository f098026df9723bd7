import type { Engine, TagFilter } from "./engine.ts";
import type { Entity } from "./entity.ts";
import { hash } from "./hash.ts";

/** A tag's hash, signed so that it stays a small integer. Scripts may give the hash in place of the name. */
export function tagId(tag: string | number): number {
  return (typeof tag === "number" ? tag : hash(tag)) | 0;
}

const PLAYER = tagId("player");

export const ANY_TAGS: TagFilter = { all: [], none: [], any: [] };

export function addTag(engine: Engine, entity: Entity, tag: string | number): void {
  const id = tagId(tag);
  entity.tags.add(id);
  if (typeof tag === "string" && !engine.tagNames.has(id)) engine.tagNames.set(id, tag);
  if (id === PLAYER && entity.valid) {
    engine.players.add(entity);
    engine.playersChanged = true;
  }
}

export function removeTag(engine: Engine, entity: Entity, id: number): void {
  entity.tags.delete(id);
  if (id === PLAYER && engine.players.delete(entity)) engine.playersChanged = true;
}

/** Sorted, each spelt as it was first added to any entity. */
export function tagNames(engine: Engine, entity: Entity): string[] {
  return Array.from(entity.tags, (id) => engine.tagNames.get(id) ?? String(id >>> 0)).sort();
}

export function passes({ tags }: Entity, { all, none, any }: TagFilter): boolean {
  for (const id of all) if (!tags.has(id)) return false;
  for (const id of none) if (tags.has(id)) return false;
  for (const id of any) if (tags.has(id)) return true;
  return any.length === 0;
}
