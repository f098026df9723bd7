import { simulated } from "./declaration/methods.ts";
import { string } from "./declaration/parameters.ts";
import type { FunctionsBinding } from "./declaration/types.ts";
import { assetExists } from "./services/art.ts";
import { compileFile } from "./stdlib/loaders.ts";
import { pathOf } from "./stdlib/memory-files.ts";

/** The game also passes a mod's manifest to these. A manifest only speeds up the search, so it is not needed. */
export const loading: FunctionsBinding = {
  summary: "How the game finds and loads its files and those of mods.",
  functions: {
    kleiloadlua: simulated(
      "Compiles a Lua file. Gives the function, or the compiler's message, or nil if there is no such file.",
      { takes: [string("path")], returns: "function|string|nil" },
      (host, _, path) => compileFile(host, path),
    ),
    kleifileexists: simulated(
      "Whether there is a file at this path, in exactly this letter case. The game's art is assumed to be there.",
      { takes: [string("path")], returns: "boolean" },
      (host, _, name) => {
        const path = pathOf(name);
        return host.engine.written.has(path) || assetExists(host, path);
      },
    ),
  },
};
