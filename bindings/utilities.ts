import { realSeconds } from "../runtime/engine/clock.ts";
import { hash } from "../runtime/engine/hash.ts";
import { noise } from "../runtime/engine/noise.ts";
import { toText } from "../runtime/vm/bytes.ts";
import { simulated } from "./declaration/methods.ts";
import { number, POINT, rest, string, value } from "./declaration/parameters.ts";
import type { FunctionsBinding } from "./declaration/types.ts";

const text = string("text");
const values = [rest(value("value"))] as const;

export const utilities: FunctionsBinding = {
  summary: "Small functions that the engine gives to scripts.",
  functions: {
    hash: simulated(
      "A string's 32-bit hash, ignoring case.",
      { takes: [text], returns: "integer" },
      (_, _self, bytes) => hash(bytes),
    ),
    smallhash: simulated(
      "The low 24 bits of a string's hash.",
      { takes: [text], returns: "integer" },
      (_, _self, bytes) => hash(bytes) & 0xffffff,
    ),
    toarray: simulated("Its arguments as a table.", { takes: values, returns: "any[]" }, (host, _, all) =>
      all.map((each) => host.giving(each)),
    ),
    toarrayornil: simulated(
      "Its arguments as a table, or nil for none.",
      { takes: values, returns: "any[]?" },
      (host, _, all) => (all.length === 0 ? null : all.map((each) => host.giving(each))),
    ),
    anglediff: simulated(
      "The turn from the second heading to the first, from −180 to 180.",
      { takes: [number("to"), number("from")], returns: "number" },
      (_, _self, to, from) => to - from - 360 * Math.round((to - from) / 360),
    ),
    perlin: simulated("Smooth noise from 0 to 1.", { takes: POINT, returns: "number" }, (_, _self, x, y, z) =>
      noise(x, y, z),
    ),
    walltime: simulated("Seconds since the world started, by the simulation's clock.", { returns: "number" }, (host) =>
      realSeconds(host.engine),
    ),
    vivarium_notice: simulated(
      "For the built-in library: tells the user of something that is no error. The game has no such function.",
      { takes: [string("kind"), string("message")] },
      (host, _, kind, message) => host.notice({ kind, message: toText(message) }),
    ),
  },
};
