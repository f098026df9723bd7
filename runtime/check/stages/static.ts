import { detectEncoding } from "../../files/source-encoding.ts";
import { modRoot } from "../../files/virtual-path.ts";
import type { Block } from "../../syntax/ast.ts";
import { toBytes, toText } from "../../vm/bytes.ts";
import { LuaSyntaxError } from "../../vm/errors.ts";
import type { WorldHost } from "../../world.ts";
import type { Inquiry } from "../dynamic/inquiry.ts";
import type { ModSource } from "../source/mod-source.ts";
import { type Facts, factsOf } from "../static/facts.ts";
import { undefinedGlobals } from "../static/globals.ts";
import { probesIn } from "../static/guards.ts";
import { LibraryIndex } from "../static/library-index.ts";
import { judgeAsset, judgeModule } from "../static/missing-files.ts";
import { reachOf } from "../static/reach.ts";
import type { Sighting, SourceFile, Survey } from "../static/survey.ts";
import { listed } from "../wording.ts";

const REFUSED_FORMS: Readonly<Record<string, string>> = {
  "utf-8-bom": "begins with a byte-order mark",
  "utf-16le": "is saved as UTF-16",
  "utf-16be": "is saved as UTF-16",
};

/** Reads every Lua file of these mods. Without a world, which knows the names that exist, only syntax is judged. */
export function checkStatically(inquiry: Inquiry, mods: readonly ModSource[], world: WorldHost | undefined): void {
  const report = (sighting: Sighting) => inquiry.add({ ...sighting, scene: { stage: "static" } });
  const loaded = new Set(((world?.askHost("check/scope", "loaded") ?? []) as string[]).map(toText));
  const files = mods.flatMap((mod) => readFiles(mod, loaded, world, report));
  inquiry.count("static", "file", files.length);
  for (const file of files) checkForm(file, report);
  if (!world) {
    inquiry.shortfall("static", "No world could be booted, so globals, modules and assets were not checked.");
    return;
  }

  const survey: Survey = {
    world,
    library: new LibraryIndex(world),
    files,
    lacking: new Set(),
    isAlsoSinglePlayer: ({ name }) => inquiry.modinfo(name).fields.dont_starve_compatible === true,
  };
  for (const sighting of undefinedGlobals(survey)) report(sighting);
  const unjudged = new Set<string>();
  for (const file of files) for (const sighting of missingFiles(survey, file, unjudged)) report(sighting);
  if (survey.lacking.size > 0) {
    inquiry.note("static", `The built-in library lacks ${listed([...survey.lacking])}, which the game has.`);
  }
  if (unjudged.size > 0) {
    inquiry.note("static", `Only --game can tell whether the game has ${listed([...unjudged])}; the mod does not.`);
  }
}

function readFiles(
  mod: ModSource,
  loaded: ReadonlySet<string>,
  world: WorldHost | undefined,
  report: (sighting: Sighting) => void,
): SourceFile[] {
  const trees = new Map(mod.luaFiles().map((path) => [path, mod.parse(path)]));
  const sound = [...trees].filter((entry): entry is [string, Block] => !(entry[1] instanceof LuaSyntaxError));
  const probes = new Map(sound.map(([path, tree]) => [path, probesIn(tree)]));
  const shared = new Set([...probes.values()].flatMap((names) => [...names].filter((name) => /^[A-Z]/.test(name))));
  const isPrefab = (name: string) =>
    !world ||
    new LibraryIndex(world).knownOfGame("prefabs", name) ||
    world.askHost("check/inventory", "exists", toBytes(name)) === true;
  const facts = new Map<string, Facts>(
    sound.map(([path, tree]) => [path, factsOf(tree, new Set([...shared, ...(probes.get(path) ?? [])]), isPrefab)]),
  );
  const wasLoaded = (path: string) => path !== "modinfo.lua" && loaded.has(`${modRoot(mod.name)}/${path}`);
  const replacesGames = (path: string) => path.startsWith("scripts/") && world?.files.isFile(path) === true;
  const reach = reachOf(
    mod,
    facts,
    mod.luaFiles().filter((path) => wasLoaded(path) || replacesGames(path)),
  );
  reach.delete("modinfo.lua");

  for (const [path, tree] of trees) {
    if (!(tree instanceof LuaSyntaxError) || path === "modinfo.lua") continue;
    const isLoaded = reach.get(path)?.isCertain === true;
    report({
      severity: isLoaded ? "error" : "warning",
      kind: "syntax",
      message: `This file does not compile: ${toText(tree.reason)}.${isLoaded ? "" : " Nothing seems to load it."}`,
      place: mod.at(path, tree.line),
    });
  }
  return mod
    .luaFiles()
    .map((path) => ({ mod, path, facts: facts.get(path), reach: reach.get(path), wasLoaded: wasLoaded(path) }));
}

function checkForm({ mod, path }: SourceFile, report: (sighting: Sighting) => void): void {
  const form = REFUSED_FORMS[detectEncoding(mod.files.read(path) ?? new Uint8Array())];
  if (!form) return;
  const message = `This file ${form}, which stock Lua 5.1 refuses. Save it as UTF-8 without a mark.`;
  report({ severity: "warning", kind: "encoding", message, cause: `encoding ${path}`, place: mod.at(path) });
}

function* missingFiles(
  survey: Survey,
  { mod, path, facts, reach }: SourceFile,
  unjudged: Set<string>,
): Generator<Sighting> {
  for (const reference of (reach && facts?.references) || []) {
    const isAsset = reference.kind === "asset";
    const verdict = isAsset
      ? judgeAsset(survey.world, mod.name, reference.assetType ?? "", reference.path)
      : judgeModule(survey.world, mod.name, reference);
    if (verdict === "unknown") unjudged.add(reference.path);
    else if (verdict?.kind === "gap") survey.lacking.add(reference.path);
    else if (verdict && (!reference.isGuarded || verdict.kind === "letter-case")) {
      if (reference.kind === "module" && survey.world.askHost("check/scope", "is_provided", reference.path)) continue;
      // An asset matters only once a prefab lists it, which the load stage sees.
      const mayNotRun = isAsset || reference.isDead || !reach?.isCertain;
      const message = isAsset ? `${verdict.message} No prefab was seen to use it.` : verdict.message;
      yield { ...verdict, message, severity: mayNotRun ? "warning" : "error", place: mod.at(path, reference.line) };
    }
  }
}
