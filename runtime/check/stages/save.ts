import type { SavedWorld } from "../../saves/saved-world.ts";
import { toText } from "../../vm/bytes.ts";
import { LuaSyntaxError } from "../../vm/errors.ts";
import type { LuaData } from "../../vm/vm.ts";
import { Bench } from "../dynamic/bench.ts";
import type { Inquiry } from "../dynamic/inquiry.ts";
import { placeOfSite } from "../dynamic/locate.ts";
import { type Script, skip, spawn } from "../dynamic/play.ts";
import type { Subject } from "../dynamic/subjects.ts";
import { runTrial } from "../dynamic/trials.ts";
import type { Place } from "../findings.ts";
import type { Scene } from "../request.ts";
import { isParentedBySpawner } from "../source/spawners.ts";
import { pathTo } from "../source/walk.ts";

const MOST_SAVED = 200;
const SCENE: Scene = { stage: "save" };

interface Flaw {
  readonly what: string;
  readonly keys: readonly string[];
  readonly prefab: string;
  readonly saver?: LuaData;
}

/** Saves a world with the subjects in it, loads that, and lets it run. */
export function saveAndLoad(bench: Bench, spawned: readonly Subject[]): void {
  const { inquiry } = bench;
  const saveable = spawned.filter(
    ({ name, site, survey, isCharacter, isOwn }) =>
      isCharacter || (survey?.persists && !(isOwn && isParentedBySpawner(inquiry.mod(site.mod), name))),
  );
  if (saveable.length > MOST_SAVED)
    inquiry.shortfall("save", `Only ${MOST_SAVED} of ${saveable.length} prefabs were saved.`);
  let subjects = saveable.slice(0, MOST_SAVED);
  inquiry.count("save", "prefab", subjects.length);
  inquiry.progress("save", "saving");

  let saved: SavedWorld | undefined;
  const script: Script = (world, focus, cast) => {
    // One of each with a history, and then one of each just made.
    for (const [index, subject] of cast.entries()) {
      focus(subject);
      world.askHost("check/saves", "unsettle", index + 1);
      focus();
      world.tick();
    }
    world.advance(0.5);
    skip(world, 6);
    for (const [index, subject] of cast.entries()) {
      focus(subject);
      if (!subject.isCharacter) spawn(world, subject, cast.length + index + 1);
    }
    focus();
    world.tick();
    for (const flaw of world.askHost("check/saves", "flaws") as unknown as Flaw[]) reportFlaw(bench, flaw, cast);
    saved = world.save();
  };
  const attempt = (cast: readonly Subject[]) =>
    runTrial(bench, { scene: SCENE, doing: "it was being saved", script, isWhole: true }, cast);

  let failed = attempt(subjects);
  while (failed && bench.reopen()) failed = attempt(subjects);
  if (failed) {
    subjects = subjects.filter((subject) => !failed?.includes(subject));
    saved = undefined;
    attempt(subjects);
  }
  bench.close();
  if (saved) load(inquiry, saved, subjects);
  else inquiry.shortfall("save", "No world could be saved, so none was loaded.");
}

function load(inquiry: Inquiry, saved: SavedWorld, subjects: readonly Subject[]): void {
  inquiry.progress("save", "loading");
  const bench = new Bench(inquiry, { scene: { ...SCENE, when: "while a saved world was loading" }, saved, subjects });
  do {
    if (!bench.isReady) break;
    bench.scene = { ...SCENE, when: "after a saved world had loaded" };
    const error = bench.attempt(() => {
      bench.world.advance(3);
      skip(bench.world, 60);
    });
    if (error) bench.blame(error);
  } while (bench.reopen());
  bench.close();
}

function reportFlaw(
  { inquiry, scene }: Bench,
  { what, keys: path, prefab, saver }: Flaw,
  cast: readonly Subject[],
): void {
  const keys = path.map(toText);
  const subject = cast.find(({ name }) => name === toText(prefab));
  const start = placeOfSite(saver);
  const place = start ? lineThatSaves(inquiry, start, keys) : lineThatFeeds(inquiry, keys, subject);
  if (!place) return;
  const message = `${toText(prefab)} saves ${what} as ${keys.join(".")}, and the game cannot save that or read it back.`;
  inquiry.add({ severity: "error", kind: "save", message, place, scene: { ...scene, when: undefined } });
}

/** In a mod's own OnSave, the line that names the key. */
function lineThatSaves(inquiry: Inquiry, start: Place, keys: readonly string[]): Place {
  const mod = inquiry.mod(start.mod);
  const tree = mod.parse(start.file);
  const body =
    tree instanceof LuaSyntaxError ? undefined : pathTo(tree, start.line).findLast(({ kind }) => kind === "function");
  const lines = mod.lines(start.file).slice(start.line - 1, body?.endLine ?? start.line);
  for (const key of keys.toReversed().filter((word) => /^[A-Za-z_]\w*$/.test(word))) {
    const assignment = new RegExp(`\\b${key}\\b["'\\]\\s]*=(?!=)`);
    const index = lines.findIndex((line) => !/^\s*--/.test(line) && assignment.test(line));
    if (index >= 0) return { ...start, line: start.line + index };
  }
  return start;
}

/** The library saved it, as with a timer of infinite length: the line of a mod that most likely handed it over. */
function lineThatFeeds(inquiry: Inquiry, keys: readonly string[], subject: Subject | undefined): Place | undefined {
  let best = { score: subject?.isOwn ? 0 : 3, place: subject?.isOwn ? subject.site : undefined };
  for (const mod of inquiry.mods) {
    for (const file of mod.luaFiles()) {
      const isHome = mod.name === subject?.site.mod && file === subject.site.file;
      for (const [index, line] of mod.lines(file).entries()) {
        if (!line.includes(`.${keys[0]}`) && !keys.some((key) => line.includes(`"${key}"`))) continue;
        const clues = [
          [line.includes(`components.${keys[0]}`), 1],
          [keys.slice(1).some((key) => line.includes(`"${key}"`) || line.includes(`'${key}'`)), 2],
          [/:(Start|Set)/.test(line), 1],
          [/math\.huge|\/\s*0\b/.test(line), 3],
          [isHome, 1],
        ] as const;
        const score = clues.reduce((sum, [isTrue, weight]) => sum + (isTrue ? weight : 0), 0);
        if (score > best.score && !/^\s*--/.test(line)) best = { score, place: mod.at(file, index + 1) };
      }
    }
  }
  return best.place;
}
