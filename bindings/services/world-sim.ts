import type { Engine } from "../../runtime/engine/engine.ts";
import { simulated } from "../declaration/methods.ts";
import { optional, string } from "../declaration/parameters.ts";
import type { Methods } from "../declaration/types.ts";
import { singleton } from "./singleton.ts";

/** The text buffer that the game's `DataDumper` writes to. `TheSim` has it too. */
export const saveBuffer: Methods<Engine> = {
  InitSaveString: simulated("Empties the save buffer.", {}, (_host, { network }) => {
    network.saveBuffer = [];
  }),
  AppendSaveString: simulated(
    "Adds text to the save buffer.",
    { takes: [optional(string("text"))] },
    (_host, { network }, text) => {
      if (text) network.saveBuffer.push(text);
    },
  ),
  RemoveLastCommaSaveString: simulated("Drops a comma from the end of the save buffer.", {}, (_host, { network }) => {
    const last = network.saveBuffer.pop();
    if (last !== undefined) network.saveBuffer.push(last.endsWith(",") ? last.slice(0, -1) : last);
  }),
  GetSaveString: simulated("Hands over the save buffer's text.", { returns: "string" }, (_host, { network }) =>
    network.saveBuffer.splice(0).join(""),
  ),
};

export const worldSim = singleton(
  "WorldSim",
  "WorldSim",
  "The save buffer. Vivarium generates no worlds, so this has none of the generator's methods.",
  saveBuffer,
);
