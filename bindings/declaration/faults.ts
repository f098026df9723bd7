import { ScriptFault } from "../../runtime/vm/errors.ts";
import type { Arguments, LuaType } from "../../runtime/vm/vm.ts";
import type { Host, Notice } from "../host.ts";
import { MISMATCH, type Parameter } from "./types.ts";

/** Every message about something that the game has and Vivarium lacks contains these words. */
export const GAP_MARK = "a gap in Vivarium, not a fault of the mod";

export function badArgument(
  title: string,
  parameter: Parameter<unknown>,
  position: number,
  args: Arguments,
  index: number,
  host: Host,
): ScriptFault {
  let skipped = 0;
  const { element } = parameter;
  while (element !== undefined && element.read(args, index + skipped, host) !== MISMATCH) skipped++;
  const problem = `${parameter.type} expected, got ${args.type(index + skipped)}`;
  return new ScriptFault(
    `bad argument #${position + skipped} (${(element ?? parameter).name}) to '${title}' (${problem})`,
  );
}

export function badSelf(title: string, got: LuaType): ScriptFault {
  return new ScriptFault(`calling '${title}' on bad self (got ${got}); call it with ':' on its own object`);
}

export function missingMethod(title: string): string {
  return `${title} exists in the game but is not provided here: this is ${GAP_MARK}`;
}

export function staleReference(title: string, id: number): Notice {
  return { kind: "stale-reference", message: `${title} was called after its entity (${id}) was removed` };
}
