/** TheSim's searches for entities. */
import type { Engine, TagFilter } from "../runtime/engine/engine.ts";
import { findEntities } from "../runtime/engine/spatial-index.ts";
import { tagId } from "../runtime/engine/tags.ts";
import type { LuaRef } from "../runtime/vm/vm.ts";
import { simulated } from "./declaration/methods.ts";
import { nameOrHash, number, POINT, parameter } from "./declaration/parameters.ts";
import { type Methods, MISMATCH, type Parameter } from "./declaration/types.ts";
import type { Host } from "./host.ts";

const NO_TAGS: readonly number[] = [];

function tagList(name: string): Parameter<readonly number[]> {
  return {
    name,
    type: "string[]",
    optional: true,
    read: (args, index, host) => {
      if (!args.boolean(index)) return NO_TAGS;
      const tags = args.members(index);
      if (tags === undefined) {
        // Published mods do this and play on.
        host.notice({
          kind: "ignored-tags",
          message: `${name} is a ${args.type(index)} and not a table, so it is ignored`,
        });
        return NO_TAGS;
      }
      return tags.map(tagId);
    },
  };
}

const AREA = [...POINT, number("radius")] as const;
const TAG_LISTS = [tagList("mustTags"), tagList("cantTags"), tagList("oneOfTags")] as const;

const registeredFilter = parameter(
  "registered",
  "integer",
  (args, index, { engine }) => engine.tagFilters[args.number(index) ?? -1] ?? MISMATCH,
);

function findInstances(host: Host, x: number, z: number, radius: number, filter: TagFilter): LuaRef {
  return host.instancesOf(findEntities(host.engine, x, z, radius, filter));
}

export const simQueries: Methods<Engine> = {
  FindEntities: simulated(
    "The entities within a radius that pass the tag lists, nearest first. Height is ignored.",
    { takes: [...AREA, ...TAG_LISTS], returns: "EntityScript[]" },
    (host, _, x, _y, z, radius, all, none, any) => findInstances(host, x, z, radius, { all, none, any }),
  ),
  CountEntities: simulated(
    "How many entities `FindEntities` would give.",
    { takes: [...AREA, ...TAG_LISTS], returns: "integer" },
    (_, engine, x, _y, z, radius, all, none, any) => findEntities(engine, x, z, radius, { all, none, any }).length,
  ),
  RegisterFindTags: simulated(
    "Stores tag lists for `FindEntities_Registered`.",
    { takes: TAG_LISTS, returns: "integer registered" },
    (_, { tagFilters }, all, none, any) => tagFilters.push({ all, none, any }) - 1,
  ),
  FindEntities_Registered: simulated(
    "`FindEntities` with stored tag lists.",
    { takes: [...AREA, registeredFilter], returns: "EntityScript[]" },
    (host, _, x, _y, z, radius, filter) => findInstances(host, x, z, radius, filter),
  ),
  FindFirstEntityWithTag: simulated(
    "The oldest entity with a tag, anywhere.",
    { takes: [nameOrHash("tag")], returns: "EntityScript?" },
    (host, { entities }, tag) => {
      const id = tagId(tag);
      for (const entity of entities.values()) {
        if (entity.valid && entity.tags.has(id)) return host.instanceOf(entity.guid) ?? null;
      }
      return null;
    },
  ),
  GetNumberOfEntities: simulated(
    "How many entities there are.",
    { returns: "integer" },
    (_, { entities, retired }) => entities.size - retired.length,
  ),
};
