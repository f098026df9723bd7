import { GAP_MARK } from "../bindings/declaration/faults.ts";
import { InputError } from "../runtime/input-error.ts";
import { findMods, type ModFolder } from "../runtime/mods/find-mods.ts";
import { failureOf, type Inputs, quietWorld } from "./measure.ts";

const RUN_SECONDS = 30;
/** A character mod is played as its own first character. */
const CHARACTER = 'return MODCHARACTERLIST[1] or "wilson"';

/** Runs each mod alone with a player. A failure meets the target only if its report blames a line of the mod. */
export function mods({ game, mods: folder, only }: Inputs): boolean {
  if (folder === undefined) throw new InputError("Name a folder of mods with --mods or DST_MODS.");
  const chosen = findMods([folder], process.cwd()).filter(({ name }) => only.length === 0 || only.includes(name));
  const verdicts = chosen.map((mod) => tryMod(game, mod));
  const count = (verdict: Verdict): number => verdicts.filter((each) => each === verdict).length;
  console.log(`  ${count("runs")} of ${chosen.length} run; ${count("blamed")} fail at a line of their own`);
  return count("unexplained") === 0;
}

type Verdict = "runs" | "blamed" | "unexplained";

function tryMod(game: string, mod: ModFolder): Verdict {
  const failure = failureOf(() => {
    const world = quietWorld({ game, mods: [mod] });
    try {
      world.addPlayer(world.evaluate(CHARACTER)[0] as string);
      world.advance(RUN_SECONDS);
    } finally {
      world.dispose();
    }
  });
  const isBlamed = failure?.details.location?.mod === mod.name && !failure.message.includes(GAP_MARK);
  const verdict = failure ? (isBlamed ? "blamed" : "unexplained") : "runs";
  console.log(`  ${mod.name}: ${verdict}`);
  if (failure) console.log(failure.message.split("\n", 12).join("\n").replace(/^/gm, "      "));
  return verdict;
}
