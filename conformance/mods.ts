import { InputError } from "../runtime/input-error.ts";
import { findMods, type ModFolder } from "../runtime/mods/find-mods.ts";
import { causeOf, MOD_CAUSES } from "./causes.ts";
import { failureOf, type Inputs, quietWorld } from "./measure.ts";

const RUN_SECONDS = 30;
/** A character mod is played as its own first character. */
const CHARACTER = 'return MODCHARACTERLIST[1] or "wilson"';

type Verdict = "runs" | "traced" | "untraced";

/** Runs each mod alone with a player, then saves. A failure must have a known cause, and be reported in the mod. */
export function mods({ game, mods: folder, only }: Inputs): boolean {
  if (folder === undefined) throw new InputError("Name a folder of mods with --mods or DST_MODS.");
  const chosen = findMods([folder], process.cwd()).filter(({ name }) => only.length === 0 || only.includes(name));
  const verdicts = chosen.map((mod) => tryMod(game, mod));
  const count = (verdict: Verdict): number => verdicts.filter((each) => each === verdict).length;
  console.log(`  ${count("runs")} of ${chosen.length} run; ${count("traced")} fail for a cause traced to the mod`);
  return count("untraced") === 0;
}

function tryMod(game: string, mod: ModFolder): Verdict {
  const failure = failureOf(() => {
    const world = quietWorld({ game, mods: [mod] });
    try {
      world.addPlayer(world.evaluate(CHARACTER)[0] as string);
      world.advance(RUN_SECONDS);
      world.save();
    } finally {
      world.dispose();
    }
  });
  if (!failure) {
    console.log(`  ${mod.name}: runs`);
    return "runs";
  }
  const cause = failure.details.location?.mod === mod.name && causeOf(MOD_CAUSES, mod.name, failure.message);
  console.log(`  ${mod.name}: ${cause ? cause.explanation : `UNTRACED\n${failure.message.replace(/^/gm, "      ")}`}`);
  return cause ? "traced" : "untraced";
}
