/** `.busted`: busted's command-line defaults, as a Lua table of named sections. */
import { dirname, resolve } from "node:path";
import { ScriptError } from "../errors/script-error.ts";
import { folderSource } from "../files/folder-source.ts";
import { readBinaryFile } from "../files/read-text-file.ts";
import { decodeSource } from "../files/source-encoding.ts";
import { InputError } from "../input-error.ts";
import { bufferToBytes, toBytes, toText } from "../vm/bytes.ts";
import type { LuaData } from "../vm/vm.ts";
import type { Project } from "./job.ts";
import { literalResult } from "./literal.ts";

export interface BustedFile {
  readonly settings: Omit<Project, "root" | "mod">;
  /** The folders and files to look in, absolute. */
  readonly roots?: readonly string[];
  readonly recursive: boolean;
  /** Present if the file has its own rule for the names of spec files. */
  readonly isSpec?: (name: string) => boolean;
}

type Section = Record<string, LuaData>;

const MATCHES_ANY = `local name, patterns = ...
for _, pattern in ipairs(patterns) do if name:find(pattern) then return true end end`;

/** Throws `InputError`. Keys that only concern busted's own output or C modules are ignored. */
export async function readBustedFile(path: string, task?: string): Promise<BustedFile> {
  const folder = dirname(path);
  const source = decodeSource(readBinaryFile(path));
  const value = literalResult(bufferToBytes(source)) ?? (await evaluator(path))(source);
  const sections = value as Record<string, Section | undefined> | undefined;
  if (typeof sections !== "object") throw new InputError(`${path} must return a table.`);
  if (task !== undefined && !sections[task]) throw new InputError(`${path} has no task "${task}".`);
  const chosen: Section = { ...sections._all, ...sections[task ?? "default"] };

  const list = (key: string) => [chosen[key] ?? []].flat().map((item) => toText(String(item)));
  const tags = (key: string) => list(key).flatMap((item) => item.split(","));
  const anyOf = (...keys: string[]) => keys.some((key) => chosen[key]);
  const evaluate = anyOf("pattern", "exclude-pattern") ? await evaluator(path) : undefined;
  const matches = (name: string, patterns: string[]) => !!evaluate?.(MATCHES_ANY, toBytes(name), patterns.map(toBytes));
  const patterns = chosen.pattern ? list("pattern") : ["_spec"];
  const isSpec = (name: string) => matches(name, patterns) && !matches(name, list("exclude-pattern"));
  return {
    settings: {
      filter: list("filter"),
      filterOut: list("filter-out"),
      tags: tags("tags"),
      excludeTags: tags("exclude-tags"),
      lpath: list("lpath").join(";") || undefined,
      helper: list("helper")[0],
      lazy: anyOf("lazy"),
      order: anyOf("shuffle", "shuffle-tests") ? "shuffled" : anyOf("sort", "sort-tests") ? "sorted" : undefined,
    },
    roots: chosen.ROOT ? list("ROOT").map((root) => resolve(folder, root)) : undefined,
    recursive: chosen.recursive !== false && !chosen["no-recursive"],
    isSpec: evaluate && isSpec,
  };
}

/** Loading a VM takes longer than a small suite, and the main thread otherwise does without one. */
async function evaluator(path: string): Promise<(source: string | Uint8Array, ...args: LuaData[]) => LuaData> {
  const { PlainHost } = await import("../plain-host.ts");
  const host = new PlainHost({ vm: "lua51", mounts: [{ at: "", source: folderSource(dirname(path)) }], onPrint() {} });
  return (source, ...args) => {
    try {
      return host.evaluate(source, ".busted", ...args)[0];
    } catch (error) {
      throw error instanceof ScriptError ? new InputError(`${path}: ${error.details.reason}`) : error;
    }
  };
}
