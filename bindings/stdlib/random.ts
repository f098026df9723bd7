import { nextRandom, seedRandom } from "../../runtime/engine/random.ts";
import { ScriptFault } from "../../runtime/vm/errors.ts";
import { simulated } from "../declaration/methods.ts";
import { number } from "../declaration/parameters.ts";
import { type FunctionsBinding, MISMATCH, type Parameter } from "../declaration/types.ts";

/** Lua 5.1 counts the arguments, so a bound may be left out but may not be nil. It drops any fraction. */
function bound(name: string, last: boolean): Parameter<number | undefined> {
  return {
    name,
    type: "number",
    optional: true,
    read(args, index) {
      const count = args.count();
      if (count < index) return undefined;
      if (last && count > index) throw new ScriptFault("wrong number of arguments");
      const value = args.number(index);
      return value === undefined ? MISMATCH : Math.trunc(value);
    },
  };
}

export const random: FunctionsBinding = {
  table: "math",
  summary: "Random numbers, drawn from the world's seeded generator.",
  functions: {
    random: simulated(
      "A number in [0, 1), or a whole number from 1 to `m`, or from `m` to `n`.",
      { takes: [bound("m", false), bound("n", true)], returns: "number" },
      (host, _, m, n) => {
        const fraction = nextRandom(host.engine.random);
        if (m === undefined) return fraction;
        const low = n === undefined ? 1 : m;
        const choices = (n ?? m) - low + 1;
        if (!(choices >= 1 && Number.isFinite(choices))) {
          throw new ScriptFault(`bad argument #${n === undefined ? 1 : 2} to 'random' (interval is empty)`);
        }
        return Math.floor(fraction * choices) + low;
      },
    ),
    randomseed: simulated(
      "Restarts the sequence. The world's own seed still counts, so worlds with different seeds stay different.",
      { takes: [number("seed")] },
      ({ engine }, _, seed) => {
        const ofWorld = seedRandom(engine.seed);
        // The odd factor keeps the two seeds from being interchangeable.
        engine.random = seedRandom(Math.trunc(seed)).map((word, index) => 3 * word + (ofWorld[index] as number));
      },
    ),
  },
};
