import type { Engine } from "./engine.ts";
import { blankEntity, type Entity } from "./entity.ts";
import { unindex } from "./spatial-index.ts";
import { setParent, setPlatform } from "./transform.ts";

export function createEntity(engine: Engine): Entity {
  const entity = blankEntity(engine.nextGuid++);
  entity.valid = true;
  engine.entities.set(entity.guid, entity);
  engine.unsettled.add(entity);
  return entity;
}

/** Takes an entity out of the world. Scripts often read it straight afterwards, so it lingers until the next tick. */
export function retire(engine: Engine, entity: Entity): void {
  if (!entity.valid) return;
  entity.valid = false;
  unindex(engine, entity);
  if (engine.players.delete(entity)) engine.playersChanged = true;
  for (const set of [
    engine.wakeful,
    engine.unsettled,
    engine.moving,
    engine.lights,
    engine.watchers,
    engine.creepers,
  ]) {
    set.delete(entity);
  }
  engine.retired.push(entity);
}

/** Forgets the retired entities. Returns the children that outlived them, which the scripts must remove. */
export function sweepRetired(engine: Engine): Entity[] {
  const orphans: Entity[] = [];
  for (const entity of engine.retired.splice(0)) {
    orphans.push(...entity.children.filter((child) => child.valid));
    for (const child of [...entity.children]) setParent(engine, child, undefined);
    setParent(engine, entity, undefined);
    for (const rider of [entity, ...(entity.riders ?? [])]) setPlatform(rider, undefined);
    for (const id of entity.netVariables) engine.netVariables.delete(id);
    engine.entities.delete(entity.guid);
  }
  return orphans;
}
