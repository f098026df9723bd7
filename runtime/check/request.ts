import type { Location } from "../library/script-library.ts";
import type { ConfigSetting } from "../mods/config.ts";
import type { ModFolder } from "../mods/find-mods.ts";
import type { WorldHostOptions } from "../world.ts";

export const STAGES = ["static", "load", "spawn", "live", "save", "client", "together"] as const;
export type StageName = (typeof STAGES)[number];

export const DEFAULT_MAX_OPTION_VALUES = 40;
export const DEFAULT_BUDGET_SECONDS = 60;

/** What to check. Plain data, so that it can go to a worker thread. */
export interface Request {
  readonly mods: readonly ModFolder[];
  readonly world: Pick<WorldHostOptions, "game" | "vm" | "seed" | "config" | "limits">;
  readonly stages: readonly StageName[];
  readonly locations: readonly Location[];
  /** These are tried in place of all that the mods add or hook. */
  readonly prefabs?: readonly string[];
  readonly maxOptionValues: number;
  /** After this long a stage starts nothing new. */
  readonly budgetSeconds: number;
  /** What the mods print, and the game's log, go to stderr. */
  readonly verbose?: boolean;
}

/** An option at one of its other values. */
export interface OptionValue extends ConfigSetting {
  readonly mod: string;
  /** The value as `--config` takes it. */
  readonly spelling: string;
}

/** Where a fault showed: enough to show it again. */
export interface Scene {
  readonly stage: Exclude<StageName, "together">;
  readonly location?: Location;
  readonly option?: OptionValue;
  readonly prefabs?: readonly string[];
  /** Finishes "It happened …". */
  readonly when?: string;
}

/** The least work that takes a world through a scene. */
export function narrowedTo(request: Request, { stage, location, option, prefabs }: Scene): Request {
  return {
    ...request,
    world: { ...request.world, config: [...(request.world.config ?? []), ...(option ? [option] : [])] },
    stages: [stage],
    locations: [location ?? "forest"],
    prefabs,
    maxOptionValues: 0,
  };
}
