import type { Engine } from "./engine.ts";
import type { Entity } from "./entity.ts";
import type { NetValue, NetVariable } from "./parts.ts";

/** Returns the new variable's id. */
export function createNetVariable(engine: Engine, owner: Entity, value: NetValue, dirtyEvent?: string): number {
  const id = engine.nextNetVariable++;
  engine.netVariables.set(id, { guid: owner.guid, dirtyEvent, value, setLocally: false });
  owner.netVariables.push(id);
  return id;
}

export function setNetVariable(engine: Engine, variable: NetVariable, value: NetValue): void {
  const changed = variable.setLocally || !isSame(variable.value, value);
  variable.value = value;
  variable.setLocally = false;
  if (changed && variable.dirtyEvent !== undefined) engine.dirty.add(variable);
}

/** Sends each pending dirty event once, for one entity or for all. Changes made by listeners wait their turn. */
export function flushDirty(engine: Engine, emit: (guid: number, event: string) => void, only?: Entity): void {
  if (engine.dirty.size === 0) return;
  for (const variable of [...engine.dirty]) {
    if (only !== undefined && variable.guid !== only.guid) continue;
    if (engine.dirty.delete(variable) && engine.entities.get(variable.guid)?.valid) {
      emit(variable.guid, variable.dirtyEvent as string);
    }
  }
}

function isSame(a: NetValue, b: NetValue): boolean {
  if (typeof a !== "object" || typeof b !== "object") return a === b;
  return a.length === b.length && a.every((element, index) => element === b[index]);
}
