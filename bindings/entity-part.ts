/** What the bindings of an entity and its parts have in common. */
import type { Entity } from "../runtime/engine/entity.ts";
import type { Vector } from "../runtime/engine/parts.ts";
import { Results } from "../runtime/vm/vm.ts";
import { parameter } from "./declaration/parameters.ts";
import { MISMATCH, type Parameter } from "./declaration/types.ts";
import type { Host } from "./host.ts";

/** An entity known to have a part: a handle to the part exists only once it has been added. */
export type Having<Part extends keyof Entity> = Entity & { [K in Part]: NonNullable<Entity[K]> };

export function resolveEntity<E extends Entity>(host: Host, guid: number): E | undefined {
  return host.engine.entities.get(guid) as E | undefined;
}

/** Another entity's `inst.entity`. One that is gone reads as nothing. */
export function entityHandle(name: string): Parameter<Entity | undefined> {
  return parameter(name, "Entity", (args, index, host) => {
    const guid = args.handle(index, host.kindOf("Entity"));
    return guid === undefined ? MISMATCH : host.engine.entities.get(guid);
  });
}

export function pointResults({ x, y, z }: Vector): Results {
  return new Results([x, y, z]);
}
