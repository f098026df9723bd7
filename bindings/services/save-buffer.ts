import type { Engine } from "../../runtime/engine/engine.ts";
import { inert, simulated } from "../declaration/methods.ts";
import { optional, string } from "../declaration/parameters.ts";
import type { Methods } from "../declaration/types.ts";

/** The text buffer that the game's `DataDumper` writes to. */
export const saveBuffer: Methods<Engine> = {
  InitSaveString: simulated("Empties the save buffer.", {}, (_host, engine) => {
    engine.saveBuffer = [];
  }),
  AppendSaveString: simulated(
    "Adds text to the save buffer.",
    { takes: [optional(string("text"))] },
    (_host, engine, text) => {
      if (text) engine.saveBuffer.push(text);
    },
  ),
  RemoveLastCommaSaveString: simulated("Drops a comma from the end of the save buffer.", {}, (_host, engine) => {
    const last = engine.saveBuffer.pop();
    if (last !== undefined) engine.saveBuffer.push(last.endsWith(",") ? last.slice(0, -1) : last);
  }),
  GetSaveString: simulated("Hands over the save buffer's text.", { returns: "string" }, (_host, engine) =>
    engine.saveBuffer.splice(0).join(""),
  ),
  ...inert("FinalizeSaveString"),
};
