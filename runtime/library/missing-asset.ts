/** Either library finds that a mod's asset is missing after the file that lists it has run, so no traceback leads there. */
import { posix } from "node:path";
import { scriptError } from "../errors/report.ts";
import type { ScriptError, SourceLocation } from "../errors/script-error.ts";
import type { FileSystem } from "../files/file-system.ts";
import { decodeText } from "../files/source-encoding.ts";
import { modRoot } from "../files/virtual-path.ts";
import { toText } from "../vm/bytes.ts";
import type { LuaError } from "../vm/errors.ts";
import { hasInstalledArt, luaFilesIn } from "./art-ownership.ts";
import type { LibraryKind } from "./script-library.ts";

const COMPLAINT = /Could not find an asset matching (.+) in any of the search paths/;

interface Mention {
  readonly location: Required<SourceLocation>;
  readonly text: string;
}

/** The error again, at the line of a mod that names the asset. Nothing for any other error. */
export function explainMissingAsset(
  files: FileSystem,
  library: LibraryKind,
  mods: readonly string[],
  error: LuaError,
): ScriptError | undefined {
  const path = COMPLAINT.exec(toText(error.message))?.[1];
  if (path === undefined) return undefined;
  const { base, name } = posix.parse(path);
  const mention =
    findMention(files, mods, path) ?? findMention(files, mods, base) ?? findMention(files, mods, `"${name}"`);
  if (mention === undefined) return undefined;
  return scriptError({
    reason: `the asset ${path} is missing: ${cause(files, library, mention.location.mod, path)}`,
    location: mention.location,
    sourceLine: mention.text,
    traceback: [],
    hitLimit: false,
  });
}

function cause(files: FileSystem, library: LibraryKind, mod: string, path: string): string {
  const root = `${modRoot(mod)}/`;
  const namesake = files.findIgnoringCase(root + path);
  if (namesake !== undefined) return `the mod has ${namesake.slice(root.length)}, and letter case matters on Linux`;
  if (library !== "game") return "the mod does not have it";
  if (hasInstalledArt(files)) return "neither the mod nor the game has it";
  return "the mod does not have it, and the game's scripts never name it (if it is the game's, give --game an install)";
}

function findMention(files: FileSystem, mods: readonly string[], wanted: string): Mention | undefined {
  for (const mod of mods) {
    for (const path of luaFilesIn(files, modRoot(mod))) {
      const lines = decodeText(files.readSource(path) ?? new Uint8Array()).split(/\r\n|\n|\r/);
      const index = lines.findIndex((line) => line.replace(/--.*/, "").includes(wanted));
      const file = path.slice(modRoot(mod).length + 1);
      if (index >= 0) return { location: { mod, file, line: index + 1 }, text: lines[index] as string };
    }
  }
  return undefined;
}
