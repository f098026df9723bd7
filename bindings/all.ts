import { bit } from "./bit.ts";
import type { Binding } from "./declaration/types.ts";
import { entity } from "./entity.ts";
import { partBindings } from "./entity-parts.ts";
import { loading } from "./loading.ts";
import { netVariables } from "./net-variables.ts";
import { services } from "./services/index.ts";
import { sim } from "./sim.ts";
import { utf8 } from "./utf8.ts";
import { utilities } from "./utilities.ts";

/** Everything that scripts see of the engine. */
export const engineBindings: readonly Binding[] = [
  sim,
  entity,
  ...partBindings,
  ...netVariables,
  ...services,
  loading,
  utilities,
  bit,
  utf8,
];
