import * as v from "valibot";
import { DEFAULT_LIMITS as VM_LIMITS } from "./vm/limits.ts";

/** What a script may use before it is stopped. */
export interface Limits {
  /** Processor time for one tick, or for one step of loading. */
  readonly seconds: number;
  readonly memoryMegabytes: number;
  /** Entities alive at once. */
  readonly entities: number;
}

export const DEFAULT_LIMITS: Limits = { ...VM_LIMITS, entities: 100_000 };

const positive = v.optional(v.pipe(v.number(), v.gtValue(0)));

export const LimitsShape = v.strictObject({ seconds: positive, memoryMegabytes: positive, entities: positive });
