import type { Entity } from "../../runtime/engine/entity.ts";
import type { LuaData } from "../../runtime/vm/vm.ts";
import { results, simulated } from "../declaration/methods.ts";
import { data, rest } from "../declaration/parameters.ts";
import type { Methods, ObjectBinding } from "../declaration/types.ts";

/** A part of an entity, which `entity:Add<name>()` attaches. */
export function component(name: string, summary: string, methods: Methods<Entity>): ObjectBinding<Entity> {
  return { name, summary, resolve: (host, guid) => host.engine.entities.get(guid), methods };
}

export function note(entity: Entity, key: string, value: LuaData): void {
  entity.notes ??= new Map();
  entity.notes.set(key, value);
}

/** A setter and a getter that gives back what the setter was last given. Nothing else depends on the values. */
export function remembered(setter: string, getter: string, returns: string, ...initial: LuaData[]): Methods<Entity> {
  const key = `${setter} ${getter}`;
  return {
    [setter]: simulated(
      `Remembers its arguments for \`${getter}\`.`,
      { takes: [rest(data("value"))] },
      (_host, entity: Entity, values) => note(entity, key, values),
    ),
    [getter]: simulated(`What \`${setter}\` was last given.`, { returns }, (_host, entity: Entity) => {
      const values = (entity.notes?.get(key) ?? []) as LuaData[];
      return results(...initial.map((fallback, index) => values[index] ?? fallback));
    }),
  };
}
