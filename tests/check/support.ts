import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "../../runtime/files/source-encoding.ts";
import type { Tree } from "../files/temporary-folder.ts";
import { vivarium } from "../support/cli.ts";

/** On a busy machine no stage may be cut short. */
export const UNHURRIED = ["--budget", "3600"];

export const MODINFO = `name = "Sample" description = "" author = "" version = "1"
api_version = 10 dst_compatible = true all_clients_require_mod = true
`;

export function stages(...names: string[]): string[] {
  return names.flatMap((name) => ["--stage", name]);
}

export async function check(args: readonly string[], cwd: string) {
  const { code, stdout, stderr } = await vivarium(["check", ...args, "--json", ...UNHURRIED], cwd);
  if (stdout === "") throw new Error(stderr);
  const report = JSON.parse(stdout);
  return { code, ...report, seen: report.findings.map(summarise).sort() };
}

export function summarise({ mod, file, line, severity, kind }: Record<string, unknown>): string {
  return `${mod}/${file}:${line} ${severity} ${kind}`;
}

/** What the comments in a folder of mods ask for: `--! kind` marks an error's line, and `--? kind` a warning's. */
export function marked(folder: string): string[] {
  return (readdirSync(folder, { recursive: true }) as string[])
    .filter((path) => path.endsWith(".lua"))
    .flatMap((path) =>
      decodeText(readFileSync(join(folder, path)))
        .split("\n")
        .flatMap((text, index) => {
          const [, mark, kind] = /--([!?]) ([a-z-]+)/.exec(text) ?? [];
          return kind ? `${path.replaceAll("\\", "/")}:${index + 1} ${mark === "!" ? "error" : "warning"} ${kind}` : [];
        }),
    )
    .sort();
}

export function mod(name: string, files: Tree): Tree {
  const all = Object.entries({ "modinfo.lua": MODINFO, ...files });
  return Object.fromEntries(all.map(([path, contents]) => [`${name}/${path}`, contents]));
}

/** A mod of prefabs, each given by the server's half of its constructor. */
export function modOfPrefabs(name: string, prefabs: Record<string, string>, main = "", files: Tree = {}): Tree {
  const list = Object.keys(prefabs).map((prefab) => `"${prefab}"`);
  const sources = Object.entries(prefabs).map(([prefab, body]) => [
    `scripts/prefabs/${prefab}.lua`,
    `return Prefab("${prefab}", function()
      local inst = CreateEntity()
      inst.entity:AddTransform()
      inst.entity:AddNetwork()
      if not TheWorld.ismastersim then return inst end
      ${body}
      return inst
    end)`,
  ]);
  return mod(name, { "modmain.lua": `PrefabFiles = { ${list} }\n${main}`, ...Object.fromEntries(sources), ...files });
}
