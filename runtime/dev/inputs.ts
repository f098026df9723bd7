/** What a user can do to a live world, as plain data that can be recorded and played again. */
import { toBytes, toText } from "../vm/bytes.ts";
import type { Bytes } from "../vm/vm.ts";
import type { WorldHost } from "../world.ts";

export type Input =
  | { readonly kind: "lua"; readonly code: string }
  | { readonly kind: "spawn"; readonly prefab: string; readonly x: number; readonly z: number }
  | { readonly kind: "add-player"; readonly character: string; readonly x: number; readonly z: number }
  | { readonly kind: "teleport"; readonly guid: number; readonly x: number; readonly z: number }
  | { readonly kind: "remove"; readonly guid: number }
  | { readonly kind: "select"; readonly guid: number | undefined };

export interface Outcome {
  /** The results of a Lua input, written out for reading. */
  readonly values?: readonly string[];
  /** The entity that the input made. */
  readonly guid?: number;
}

export function applyInput(world: WorldHost, input: Input): Outcome {
  switch (input.kind) {
    case "lua":
      return { values: runLua(world, Buffer.from(asChunk(world, input.code)), "(console)") };
    case "spawn":
      return { guid: world.askHost("console", "spawn", toBytes(input.prefab), input.x, input.z) as number };
    case "add-player":
      return { guid: world.addPlayer(input.character, input.x, input.z) };
    case "teleport":
      world.askHost("api", "teleport", input.guid, input.x, input.z);
      return {};
    case "remove":
      if (world.askHost("console", "is_player", input.guid)) world.removePlayer(input.guid);
      else world.askHost("api", "call_entity", input.guid, "Remove");
      return {};
    case "select":
      world.askHost("console", "select", input.guid);
      return {};
  }
}

/** Runs the user's own Lua, with the console's commands at hand. */
export function runLua(world: WorldHost, source: Uint8Array, name: string): string[] {
  const chunk = world.guard(() => world.compile(source, name));
  try {
    return (world.askHost("console", "run", chunk) as Bytes[]).map(toText);
  } finally {
    world.vm.release(chunk);
  }
}

/** Whether more lines could still turn this into Lua. */
export function isUnfinished(world: WorldHost, code: string): boolean {
  const problems = [`return ${code}`, code].map((chunk) => syntaxProblem(world, chunk));
  return !problems.includes(undefined) && problems.some((problem) => problem?.endsWith("'<eof>'"));
}

/** An expression gives its value. */
function asChunk(world: WorldHost, code: string): string {
  return syntaxProblem(world, `return ${code}`) === undefined ? `return ${code}` : code;
}

function syntaxProblem(world: WorldHost, code: string): Bytes | undefined {
  return world.askHost("console", "syntax_problem", toBytes(code)) as Bytes | undefined;
}
