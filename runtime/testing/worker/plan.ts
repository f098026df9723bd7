import { toBytes } from "../../vm/bytes.ts";
import type { LuaInput } from "../../vm/vm.ts";
import type { Job, Position, Selection } from "../job.ts";

/** busted's search path, then a mod's scripts. */
const DEFAULT_PATH = "./src/?.lua;./src/?/?.lua;./src/?/init.lua";
const FALLBACK_PATH = "./?.lua;./?/init.lua;./scripts/?.lua";

/** The job as lua/testing/suite/run.lua reads it. */
export function planFor({ file: { project }, settings, extraSeed }: Job, world: boolean, from?: Position): LuaInput {
  const chosen = (key: keyof Selection) => [...project[key], ...settings[key]].map(toBytes);
  // A tag that is asked for by name runs, though `.busted` leaves it out.
  const excluded = project.excludeTags.filter((tag) => !settings.tags.includes(tag));
  const onGame = world && settings.world.game !== undefined;
  return {
    world,
    from,
    extraSeed,
    filter: chosen("filter"),
    filterOut: chosen("filterOut"),
    tags: chosen("tags"),
    excludeTags: [...excluded, ...settings.excludeTags, ...(onGame ? ["builtin_only"] : [])].map(toBytes),
    order: settings.order ?? project.order,
    shuffleSeed: settings.shuffleSeed,
    list: settings.list,
    coverage: settings.coverage,
    lazy: project.lazy,
    helper: project.helper && toBytes(project.helper),
    path: toBytes(`${project.lpath ?? DEFAULT_PATH};${FALLBACK_PATH}`),
  };
}
