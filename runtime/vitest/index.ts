/** `dst-vivarium/vitest`. Importing it adds the matchers to `expect`. */
import { expect } from "vitest";
import { matchers, type VivariumMatchers } from "./matchers.ts";

export { describeSpecs, type SpecOptions } from "./describe-specs.ts";

declare module "vitest" {
  // biome-ignore lint/suspicious/noExplicitAny: the parameter must be as vitest declares it
  interface Matchers<T = any> extends VivariumMatchers<T> {}
}

expect.extend(matchers);
