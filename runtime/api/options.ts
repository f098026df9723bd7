import * as v from "valibot";
import { checkShape } from "../check-shape.ts";
import { LimitsShape } from "../limits.ts";
import { VM_NAMES } from "../vm/vm.ts";

const Options = v.partial(
  v.strictObject({
    mods: v.array(v.string()),
    config: v.record(v.string(), v.union([v.string(), v.number(), v.boolean()])),
    seed: v.pipe(v.number(), v.finite()),
    game: v.string(),
    vm: v.picklist(VM_NAMES),
    map: v.array(v.string()),
    location: v.picklist(["forest", "cave"]),
    settings: v.record(v.string(), v.string()),
    load: v.string(),
    components: v.record(v.string(), v.function()),
    limits: LimitsShape,
    onPrint: v.function(),
    onWarning: v.function(),
  }),
);

/** For callers in plain JavaScript, where a misspelt option would otherwise be ignored. */
export function checkOptions(options: unknown): void {
  checkShape(Options, options, "createWorld's options");
}
