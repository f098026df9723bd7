/** Without an install the game's art is absent, and so may a mod's be. This tells the two apart. */
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import type { FileSystem } from "../files/file-system.ts";
import { packagePath } from "../package-path.ts";
import { bufferToBytes } from "../vm/bytes.ts";
import type { LibraryKind } from "./script-library.ts";

/** In a folder of the game's data other than its scripts and the players' own files. */
const ART_PATH = /^(?!scripts\/|unsafedata\/)\w+\/(?!.*\.lua$)/;
const NAME_LITERAL = /["']([\w./%-]+)["']/g;

/** Files that come in pairs, of which scripts often name only one. */
const COMPANIONS: Readonly<Record<string, string>> = {
  ".xml": ".tex",
  ".tex": ".xml",
  ".fev": ".fsb",
  ".fsb": ".fev",
  ".dyn": ".zip",
};

interface Vocabulary {
  /** Every string in the scripts that could be a file's name or a part of one, without its extension. */
  readonly words: Set<string>;
  /** The starts of paths that the scripts finish at run time, such as `anim/hat_`. */
  readonly prefixes: Set<string>;
  /** Paths without the first word of a long name. The game keeps art that it has replaced with a variant of it. */
  readonly tails: Set<string>;
}

const installs = new WeakMap<FileSystem, boolean>();
const vocabularies = new WeakMap<FileSystem, Vocabulary>();

export function isArt(path: string): boolean {
  return ART_PATH.test(path);
}

export function hasInstalledArt(files: FileSystem): boolean {
  const installed = installs.get(files) ?? files.list("anim").length > 0;
  installs.set(files, installed);
  return installed;
}

export function spelledByGame(files: FileSystem, path: string): boolean {
  return vocabularyOf(files).words.has(withoutExtension(path));
}

/** Whether the game's scripts spell out this path, or could put it together from a prefix and a word of theirs. */
export function namedByGame(files: FileSystem, path: string): boolean {
  const { words, prefixes, tails } = vocabularyOf(files);
  const name = withoutExtension(path);
  if (words.has(name) || tails.has(name)) return true;
  // A series that the scripts spell out, such as the inventory atlases, has no further members.
  if (/\d$/.test(name) && words.has(name.replace(/\d+$/, "1"))) return false;
  for (const prefix of prefixes) {
    if (name.startsWith(prefix) && isPhrase(words, name.slice(prefix.length))) return true;
  }
  return false;
}

/** Whether an image of this name could be in one of the game's atlases. */
export function imageNamedByGame(files: FileSystem, image: string): boolean {
  return isPhrase(vocabularyOf(files).words, withoutExtension(image));
}

/**
 * Whose is an art file that a mod lists but that is nowhere to be found? With the game's scripts the answer is
 * always known. The built-in library has only the mod's own files to go by.
 */
export function whoseArt(
  files: FileSystem,
  library: LibraryKind,
  path: string,
  mod: string,
): "game" | "mod" | "unknown" {
  const root = `../mods/${mod}/`;
  if (!isArt(path) || hasInstalledArt(files)) return "mod";
  if (library === "game") return namedByGame(files, path) ? "game" : "mod";

  const { name, ext } = posix.parse(path);
  const companion = COMPANIONS[ext];
  const prefab = `scripts/prefabs/${name}.lua`;
  const isMods =
    files.findIgnoringCase(root + path) !== undefined ||
    (companion !== undefined && files.isFile(root + withoutExtension(path) + companion)) ||
    files.list(`${root}exported/${name}`).length > 0 ||
    (files.isFile(root + prefab) && !isGamePrefab(files, name));
  return isMods ? "mod" : "unknown";
}

/** Whether the game has a prefab, or a file of prefabs, of this name: a mod that replaces one borrows its art. */
function isGamePrefab(files: FileSystem, name: string): boolean {
  const listed = (list: string, entry: string): boolean =>
    bufferToBytes(files.read(`scripts/gamenames/${list}.lua`) ?? new Uint8Array())
      .split(/\s/)
      .includes(entry);
  return listed("prefabs", name) || listed("modules", `prefabs/${name}`);
}

/** A word, or a word and an ending such as `_build`, or a word and a number. */
function isPhrase(words: Set<string>, text: string): boolean {
  if (words.has(text)) return true;
  const stem = text.replace(/\d+$/, "");
  if (stem !== text && (stem === "" || words.has(stem))) return true;
  return [...text.matchAll(/_/g)].some(({ index }) => words.has(text.slice(0, index)) && words.has(text.slice(index)));
}

function withoutExtension(path: string): string {
  return path.replace(/\.[a-z]{3}$/, "");
}

function vocabularyOf(files: FileSystem): Vocabulary {
  let vocabulary = vocabularies.get(files);
  if (!vocabulary) {
    vocabulary = { words: new Set(), prefixes: new Set(), tails: new Set() };
    for (const path of luaFilesIn(files, "scripts")) gather(files.read(path) as Uint8Array, vocabulary);
    // Some names are put together in ways that no reading of the literals can follow.
    for (const path of listedArt()) vocabulary.words.add(withoutExtension(path));
    vocabularies.set(files, vocabulary);
  }
  return vocabulary;
}

function listedArt(): string[] {
  return readFileSync(packagePath("lua", "scripts", "gamenames", "art.lua"), "latin1").match(/\w+\/\S+\.\w+/g) ?? [];
}

function gather(source: Uint8Array, { words, prefixes, tails }: Vocabulary): void {
  for (const [, literal = ""] of bufferToBytes(source).matchAll(NAME_LITERAL)) {
    if (!isArt(literal) && words.has(withoutExtension(literal))) continue;
    // A slice would keep the whole file's text alive.
    const word = structuredClone(withoutExtension(literal));
    words.add(word);
    if (!isArt(literal)) continue;
    if (word === literal || literal.includes("%")) prefixes.add(word.replace(/%.*/, ""));
    else tails.add(word.replace(/[^/_]+_(?=[^/]+_[^/]+$)/, ""));
  }
}

export function* luaFilesIn(files: FileSystem, folder: string): Generator<string> {
  for (const entry of files.list(folder)) {
    const path = `${folder}/${entry}`;
    if (!files.isFile(path)) yield* entry.startsWith(".") ? [] : luaFilesIn(files, path);
    else if (entry.endsWith(".lua")) yield path;
  }
}
