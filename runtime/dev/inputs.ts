/** What a user can do to a live world, as plain data that can be recorded and played again. */
import { outlineOf } from "../reload/analysis/outline.ts";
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

/** Runs the user's own Lua, and gives its results written out. */
export function runLua(world: WorldHost, source: Uint8Array, name: string): string[] {
  const chunk = world.guard(() => world.compile(source, name));
  try {
    return (world.askHost("console", "run", chunk, outlineOf(source).globals) as Bytes[]).map(toText);
  } finally {
    world.vm.release(chunk);
  }
}

/** Takes the selection and the user's variables through a full reload. Returns the variables that were lost. */
export function carryConsole(old: WorldHost, world: WorldHost, guids: ReadonlyMap<number, number>): string[] {
  world.askHost("console", "select", guids.get(old.askHost("console", "selected") as number));
  const variables = old.askHost("console", "pack_variables") as { name: Bytes; source?: Bytes }[];
  for (const { name, source } of variables) if (source) world.askHost("console", "unpack_variable", name, source);
  return variables
    .filter(({ source }) => !source)
    .map(({ name }) => name)
    .sort();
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
