/** Reads of globals that exist nowhere the file can see, and writes that strict mode refuses. */
import { modRoot } from "../../files/virtual-path.ts";
import { toBytes } from "../../vm/bytes.ts";
import type { Verdict } from "../findings.ts";
import { nearMiss } from "../wording.ts";
import type { GlobalUse } from "./facts.ts";
import type { Sighting, SourceFile, Survey } from "./survey.ts";

/** What lua/host/check/scope.lua says of an environment. */
interface Environment {
  readonly kind: "global" | "mod" | "private";
  readonly absent: readonly string[];
  readonly strict: boolean;
  readonly seesGlobals: boolean;
  readonly guardsWrites: boolean;
}

/** A use of a global, and the environment in which it is looked up. */
interface Lookup extends GlobalUse {
  readonly file: SourceFile;
  readonly environment: Environment;
}

/** Single-player Don't Starve has these. A mod for both games keeps them in branches that only it takes. */
const SINGLE_PLAYER =
  /^(Get(Player|World|Clock|SeasonManager|Map|Ground|NightmareClock|Ceiling)|SaveGameIndex|\w+_DLC)$/;

export function undefinedGlobals(survey: Survey): Sighting[] {
  const { world, library } = survey;
  const describe = (place: Record<string, string>, uses: readonly GlobalUse[]) =>
    world.askHost("check/scope", "describe", place, [
      ...new Set(uses.map(({ name }) => name)),
    ]) as unknown as Environment;

  const files = survey.files.filter(({ reach, facts }) => reach && facts);
  const everyUse = files.flatMap(({ facts }) => facts?.globals ?? []);
  const globals = describe({}, everyUse);
  const notGlobal = new Set(globals.absent);
  const lookups = files.flatMap(lookupsOf);
  const spelt = new Set(files.flatMap(({ facts }) => [...(facts?.spelt ?? [])]));
  const writes = new Map<string, Lookup[]>();
  for (const lookup of lookups) {
    if (lookup.use === "written") writes.set(lookup.name, [...(writes.get(lookup.name) ?? []), lookup]);
  }

  /** Only the lookups that find nothing in the running world. */
  function lookupsOf(file: SourceFile): Lookup[] {
    const { globals: uses = [], switchesAt = 0 } = file.facts ?? {};
    const mod = toBytes(file.mod.name);
    const ofMod = describe({ mod }, uses);
    // A boot that failed may not have got as far as this mod.
    const first = file.reach?.as === "script" ? globals : ofMod.kind === "mod" ? ofMod : undefined;
    const path = toBytes(`${modRoot(file.mod.name)}/${file.path}`);
    const seen = file.wasLoaded ? describe({ path }, uses) : first;
    // Where a file's `setfenv` has not run, what it would give is unknown.
    const last = switchesAt > 0 && seen?.kind === first?.kind ? undefined : seen;
    return uses.flatMap((use) => {
      const byName = use.line > switchesAt ? last : undefined;
      const environment = { name: byName, env: byName?.kind === "mod" ? ofMod : undefined, GLOBAL: globals }[use.via];
      const isAbsent = environment === globals ? notGlobal.has(use.name) : environment?.absent.includes(use.name);
      return environment && isAbsent ? [{ ...use, file, environment }] : [];
    });
  }

  function isWritten({ name, environment, file }: Lookup, accept: (write: Lookup) => boolean = () => true): boolean {
    return (writes.get(name) ?? []).filter(accept).some((write) => {
      if (write.environment.kind === "global") return environment.seesGlobals;
      // An environment with a metatable may pass its writes on.
      if (write.environment.kind === "private" || environment.kind === "private") return true;
      return environment.kind === "mod" && write.file.mod === file.mod;
    });
  }

  function isOfGame(name: string): boolean {
    return !notGlobal.has(name) || library.knownOfGame("globals", name) || library.definesGlobal(name);
  }

  function judgeWrite(lookup: Lookup): Verdict | undefined {
    const { name, environment, inFunction } = lookup;
    if (!environment.guardsWrites || !inFunction || spelt.has(name) || lookup.isGuarded || isGuess(lookup.file))
      return undefined;
    if (isWritten(lookup, (write) => !write.inFunction) || isOfGame(name)) return undefined;
    const message = `A function assigns to '${name}', which is not declared, and the game's strict mode refuses that. Declare it with 'local'.`;
    return { severity: "error", kind: "undefined-global", message };
  }

  function judgeRead(lookup: Lookup): Verdict | undefined {
    const { name, environment, use, file } = lookup;
    if (isWritten(lookup) || (spelt.has(name) && notGlobal.has(name))) return undefined;
    const inGame = isOfGame(name) || isWritten({ ...lookup, environment: globals });
    if (inGame && environment.seesGlobals) {
      if (notGlobal.has(name) && library.lacksGlobal(name)) survey.lacking.add(name);
      return undefined;
    }
    if (!inGame && lookup.isGuarded) return undefined;
    if (isGuess(file) && (inGame || isOfModmain(lookup))) return undefined;
    const isTested = file.facts?.globals.some((other) => other.name === name && other.use === "tested");
    if (!environment.strict && (use === "optional" || (isTested && !inGame))) return undefined;
    const crashes = environment.strict || (!isTested && (use === "needed" || inGame));
    return { severity: crashes ? "error" : "warning", kind: "undefined-global", message: explain(lookup, inGame) };
  }

  function isOfModmain(lookup: Lookup): boolean {
    const { absent } = describe({ mod: toBytes(lookup.file.mod.name) }, [lookup]);
    return absent.length === 0 || (writes.get(lookup.name) ?? []).some(({ environment }) => environment.kind === "mod");
  }

  function explain(lookup: Lookup, inGame: boolean): string {
    const { name, environment, file, via } = lookup;
    if (inGame) return `'${name}' is nil in the mod's own environment. Did you mean GLOBAL.${name}?`;
    const effect = environment.strict ? "reading it is an error" : "it is nil";
    if (isOfModmain(lookup)) {
      const remedy =
        name === "GLOBAL" || via === "GLOBAL" ? "Leave 'GLOBAL.' out." : "Share it through GLOBAL or TUNING.";
      return `'${name}' exists only in the environment of modmain.lua, so here ${effect}. ${remedy}`;
    }
    const guess = nearMiss(name, [...wordsOf(file), ...(world.askHost("check/scope", "global_names") as string[])]);
    return `'${name}' is defined neither by the mod nor by the game, so ${effect}.${guess ? ` Did you mean ${guess}?` : ""}`;
  }

  return lookups.flatMap((lookup) => {
    const { file, line, name, isDead } = lookup;
    const verdict = lookup.use === "written" ? judgeWrite(lookup) : judgeRead(lookup);
    if (!verdict) return [];
    const isForOtherGame = SINGLE_PLAYER.test(name) && survey.isAlsoSinglePlayer(file.mod);
    const mayNotRun = isDead || isForOtherGame || file.facts?.juggles || isGuess(file);
    const severity = mayNotRun ? "warning" : verdict.severity;
    return { ...verdict, severity, cause: `global ${name}`, place: file.mod.at(file.path, line) };
  });
}

/** Whether it loads, and in which environment, is only a guess. */
function isGuess({ wasLoaded, reach }: SourceFile): boolean {
  return !wasLoaded && !reach?.isCertain;
}

function wordsOf({ mod, path }: SourceFile): string[] {
  return [...new Set(mod.lines(path).flatMap((line) => line.match(/[A-Za-z_]\w*/g) ?? []))];
}
