/** LuaLS definitions of the scripts' globals and of the mod environment, read from a running built-in library. */
import { basename } from "node:path";
import { packagePath } from "../package-path.ts";
import { PlainHost } from "../plain-host.ts";
import { WorldHost } from "../world.ts";
import { engineSections } from "./catalog.ts";

interface PublicName {
  readonly name: string;
  readonly source?: string;
  readonly line?: number;
  readonly methods?: readonly PublicName[];
}

/** A function as the library's source has it. */
interface Declaration {
  readonly annotations: readonly string[];
  readonly parameters?: string;
  readonly isMethod: boolean;
}

const HEADER = `---@meta
-- The globals and the mod environment of Vivarium's built-in library. For every name that the game has, add its
-- scripts folder to "workspace.library" in .luarc.json.`;
const SIGNATURE = /\bfunction\b([\w.:\s]*)\(([^)]*)\)/;
const PUBLIC = /^(?!vivarium_|__)\w+$/;
/** The game's classes have more members than the library's, and mods add their own. */
const OTHER_FIELDS = "---@field [string] any";

export function scriptDefinitions(): string {
  const path = packagePath("assets", "new-mod", "creature");
  const mod = basename(path);
  const world = new WorldHost({ vm: "lua51", mods: [{ name: mod, path }] });
  try {
    const behaviours = world.files.list("scripts/behaviours").filter((file) => file.endsWith(".lua"));
    const modules = [...behaviours.map((file) => `behaviours/${basename(file, ".lua")}`), "stategraphs/commonstates"];
    const found = world.askHost("public-names", "list", mod, modules) as unknown as PublicName[];
    const known = definedElsewhere();
    // A mod's environment may hide a class behind a function of the same name, as it does Recipe.
    const names = new Map([...found, ...found.filter(({ methods }) => methods)].map((each) => [each.name, each]));
    const wanted = publicInOrder([...names.values()]).filter(({ name }) => !known.has(name));
    const blocks = wanted.flatMap((each) => define(world, each));
    return `${[HEADER, ...declarePrivateBases(blocks.join("\n")), ...blocks].join("\n\n")}\n`;
  } finally {
    world.dispose();
  }
}

/** Lua's own names, and those in the engine's definitions. */
function definedElsewhere(): Set<string> {
  const plain = new PlainHost({ vm: "lua51", mounts: [] });
  const [standard] = plain.evaluate(
    "local names = {} for name in pairs(_G) do names[#names + 1] = name end return names",
  );
  plain.dispose();
  const engine = engineSections.flatMap(({ name, singleton, methods, constants }) =>
    name === undefined ? [...methods, ...constants].map(([key]) => key) : [name, singleton ?? name],
  );
  return new Set([...(standard as string[]), ...engine]);
}

/** A base class that is local to its module has no global to be declared with. */
function declarePrivateBases(definitions: string): string[] {
  const classes = [...definitions.matchAll(/^---@class (\w+)(?:: (\w+))?/gm)];
  const bases = new Set(classes.flatMap(([, , base]) => base ?? []));
  return [...bases]
    .filter((base) => !classes.some(([, name]) => name === base))
    .map((base) => `---@class ${base}\n${OTHER_FIELDS}`);
}

function publicInOrder(names: readonly PublicName[]): PublicName[] {
  return names.filter(({ name }) => PUBLIC.test(name)).sort((a, b) => (a.name < b.name ? -1 : 1));
}

function define(world: WorldHost, global: PublicName): string[] {
  const { name, methods = [] } = global;
  const { annotations, parameters } = declarationOf(world, global);
  const className = annotations.join("\n").match(/^---@class (\w+)/m)?.[1];
  if (className === name) {
    const declared = [...annotations, OTHER_FIELDS, `${name} = {}`].join("\n");
    return [declared, ...publicInOrder(methods).flatMap((method) => defineMethod(world, name, method))];
  }
  if (className !== undefined) return [`---@type ${className}\n${name} = nil`];
  // Without annotations LuaLS would take the empty body to mean that the function returns nothing.
  if (parameters === undefined || annotations.length === 0) return [`---@type any\n${name} = nil`];
  return [[...annotations, `function ${name}(${parameters}) end`].join("\n")];
}

function defineMethod(world: WorldHost, owner: string, method: PublicName): string[] {
  const { annotations, parameters, isMethod } = declarationOf(world, method);
  if (!isMethod) return [];
  const returns = annotations.some((line) => line.startsWith("---@return")) ? [] : ["---@return any ..."];
  return [[...annotations, ...returns, `function ${owner}:${method.name}(${parameters}) end`].join("\n")];
}

function declarationOf({ files }: WorldHost, { source = "", line = 0 }: PublicName): Declaration {
  const file = line > 0 ? files.read(source.replace(/^@/, "")) : undefined;
  const lines = Buffer.from(file ?? [])
    .toString()
    .split("\n");
  const [, title = "", parameters] = SIGNATURE.exec(lines.slice(line - 1).join("\n")) ?? [];
  const above = lines.slice(0, line - 1).map((text) => text.trim());
  return {
    annotations: above.slice(above.findLastIndex((text) => !text.startsWith("---")) + 1),
    parameters: parameters?.replace(/\s+/g, " ").trim(),
    isMethod: title.includes(":"),
  };
}
