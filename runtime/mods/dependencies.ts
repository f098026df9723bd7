import { scriptError } from "../errors/report.ts";
import { ScriptError } from "../errors/script-error.ts";
import type { ModInfo } from "./mod-info.ts";

/** A sentence for each mod that this one lists in `mod_dependencies` and that is not among those loaded. */
export function unmetDependencies(mod: ModInfo, loaded: readonly ModInfo[]): string[] {
  return mod.dependencies
    .filter(
      ({ names, titles }) => !loaded.some(({ name, title }) => names.includes(name) || titles.includes(title ?? name)),
    )
    .map(
      ({ names, titles }) =>
        `${mod.name} needs another mod, which is not loaded: ${[...names, ...titles].join(" or ")}`,
    );
}

/** Adds the likely cause to the error of a mod that was loaded without what it needs. */
export function withUnmetDependencies(error: unknown, loaded: readonly ModInfo[]): unknown {
  if (!(error instanceof ScriptError)) return error;
  const culprit = loaded.find(({ name }) => name === error.details.location?.mod);
  const unmet = culprit ? unmetDependencies(culprit, loaded) : [];
  return unmet.length === 0
    ? error
    : scriptError({ ...error.details, reason: [error.details.reason, ...unmet].join("\n  ") });
}
