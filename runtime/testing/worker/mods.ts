import type { ModFolder } from "../../mods/find-mods.ts";
import type { Job } from "../job.ts";

/** The mods of a job's worlds: those given on the command line, and the spec's own. */
export function modsOf({ file, settings }: Job): ModFolder[] {
  const own = file.project.mod;
  const others = (settings.world.mods ?? []).filter(({ name }) => name !== own?.name);
  return own ? [...others, own] : others;
}
