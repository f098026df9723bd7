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
}

const HEADER = `---@meta
-- The globals and the mod environment of Vivarium's built-in library. For every name that the game has, add its
-- scripts folder to "workspace.library" in .luarc.json.`;
const SIGNATURE = /\bfunction\b[\w.:\s]*\(([^)]*)\)/;

export function scriptDefinitions(): string {
  const path = packagePath("assets", "new-mod", "creature");
  const mod = basename(path);
  const world = new WorldHost({ vm: "lua51", mods: [{ name: mod, path }] });
  try {
    const behaviours = world.files.list("scripts/behaviours").filter((file) => file.endsWith(".lua"));
    const modules = [...behaviours.map((file) => `behaviours/${basename(file, ".lua")}`), "stategraphs/commonstates"];
    const found = world.askHost("public-names", "list", mod, modules) as unknown as PublicName[];
    const known = definedElsewhere();
    const names = new Map(found.map((each) => [each.name, each]));
    const wanted = [...names.values()].filter(({ name }) => !known.has(name) && /^(?!vivarium_|__)\w+$/.test(name));
    wanted.sort((a, b) => (a.name < b.name ? -1 : 1));
    return `${[HEADER, ...wanted.map((each) => define(world, each))].join("\n\n")}\n`;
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

function define({ files }: WorldHost, { name, source = "", line = 0 }: PublicName): string {
  const file = line > 0 ? files.read(source.replace(/^@/, "")) : undefined;
  const lines = Buffer.from(file ?? [])
    .toString()
    .split("\n");
  const parameters = SIGNATURE.exec(lines.slice(line - 1).join("\n"))?.[1];
  const above = lines.slice(0, line - 1).map((text) => text.trim());
  const annotations = above.slice(above.findLastIndex((text) => !text.startsWith("---")) + 1);
  // Without annotations LuaLS would take the empty body to mean that the function returns nothing.
  if (parameters === undefined || annotations.length === 0) return `---@type any\n${name} = nil`;
  return [...annotations, `function ${name}(${parameters.replace(/\s+/g, " ").trim()}) end`].join("\n");
}
