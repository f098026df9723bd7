/** Verdicts on a module or an asset that a mod names, for the static stage and for failures while running. */
import { posix } from "node:path";
import { modRoot, normalisePath } from "../../files/virtual-path.ts";
import { whoseArt } from "../../library/art-ownership.ts";
import type { WorldHost } from "../../world.ts";
import type { Verdict } from "../findings.ts";
import { nearMiss } from "../wording.ts";
import type { Reference } from "./facts.ts";
import { LibraryIndex } from "./library-index.ts";
import { fileOf } from "./reach.ts";

/** The game never looks for a file by these. */
const NAMES_NO_FILE = /^(INV_IMAGE|MINIMAP_IMAGE)$/;

/** The game's art of these kinds is too plentiful to be in the built-in library's list of names. */
const UNLISTED_ART = /^anim\/dynamic\/|^(?!anim\/|images\/|sound\/)/;

/** Nothing if the module is there. */
export function judgeModule(
  world: WorldHost,
  mod: string,
  reference: Pick<Reference, "kind" | "path">,
): Verdict | undefined {
  const file = fileOf(reference);
  const roots = reference.kind === "import" ? [`${modRoot(mod)}/`] : rootsOf(world, mod);
  if (roots.some((root) => world.files.isFile(root + file))) return undefined;
  const cause = `file ${file}`;
  const module = file.replace(/^scripts\/|\.lua$/g, "");
  if (reference.kind === "module" && new LibraryIndex(world).knownOfGame("modules", module)) {
    const message = `The built-in library lacks the game's module ${module}. This is a gap in Vivarium, not a fault of the mod; run with --game.`;
    return { severity: "warning", kind: "gap", message, cause };
  }
  const recased = wrongCase(world, roots, file);
  if (recased) return recased;

  const { dir, name } = posix.parse(file);
  const siblings = roots.flatMap((root) => world.files.list(root + dir)).map((entry) => posix.parse(entry).name);
  const guess = nearMiss(name, siblings);
  const hint = guess ? ` Did you mean ${guess}?` : "";
  if (dir === "scripts/components") {
    const message = `There is no component '${name}': neither the mod nor the game has ${file}.${hint}`;
    return { severity: "error", kind: "missing-component", message, cause };
  }
  const owners = reference.kind === "import" ? "The mod has no" : "Neither the mod nor the game has";
  return { severity: "error", kind: "missing-module", message: `${owners} ${file}.${hint}`, cause };
}

/** Nothing if the asset is there or is the game's; "unknown" if only the game's scripts could tell. */
export function judgeAsset(
  world: WorldHost,
  mod: string,
  type: string,
  given: string,
): Verdict | "unknown" | undefined {
  const path = normalisePath(given.replace(/^\//, ""));
  const isUnread = NAMES_NO_FILE.test(type) || (type === "PKGREF" && path.endsWith(".dyn"));
  const roots = rootsOf(world, mod);
  if (isUnread || roots.some((root) => world.files.isFile(root + path))) return undefined;
  const recased = wrongCase(world, roots, path);
  if (recased) return recased;
  const owner = whoseArt(world.files, world.library.kind, path, mod);
  if (owner === "game" || (path.startsWith("scripts/") && world.library.kind === "built-in")) return undefined;
  if (new LibraryIndex(world).knownOfGame("art", path)) return undefined;
  if (owner === "unknown" && UNLISTED_ART.test(path)) return "unknown";
  const message = `The asset ${path} is listed, but neither the mod nor the game has that file.`;
  return { severity: "error", kind: "missing-asset", message, cause: `file ${path}` };
}

function wrongCase(world: WorldHost, roots: readonly string[], file: string): Verdict | undefined {
  for (const root of roots) {
    const actual = world.files.findIgnoringCase(root + file)?.slice(root.length);
    if (actual === undefined) continue;
    const message = `${file} is named ${actual} on disk. That works on Windows, and fails on a Linux server.`;
    return { severity: "error", kind: "letter-case", message, cause: `file ${file}` };
  }
  return undefined;
}

function rootsOf(world: WorldHost, mod: string): string[] {
  return [...new Set([mod, ...world.mods.map(({ name }) => name)])].map((name) => `${modRoot(name)}/`).concat("");
}
