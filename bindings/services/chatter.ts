import { toText } from "../../runtime/vm/bytes.ts";
import type { Bytes } from "../../runtime/vm/vm.ts";
import type { Host } from "../host.ts";

/** The game's files that print only on a caller's behalf. `main.lua` holds the logger. */
const MESSENGERS = /^scripts\/(debugprint|debugtools|debughelpers|consolecommands)\.lua$/;
const LOGGER = "scripts/main.lua";

/** What the game says of a mod's mistakes is too important for the log. Its own errors are about our bare map. */
function kindOf(line: Bytes, isForMod: boolean): string {
  if (line.startsWith("Can't find prefab ")) return "unknown-prefab";
  return line.startsWith("MOD ERROR") || (isForMod && /^\[?ERROR\b/.test(line)) ? "game-error" : "log";
}

/** Sends a line from the game's `print` to the output if a mod or script said it, and to the log if the game did. */
export function printOrLog(host: Host, line: Bytes): void {
  const callers = host.vm.stack().filter((frame) => frame.line !== undefined && !frame.source.startsWith("="));
  if (callers[0]?.source === LOGGER) callers.shift();
  const speaker = callers.find((frame) => !MESSENGERS.test(frame.source));
  // The game's `print` puts a tab after every value, the last one too.
  const said = line.endsWith("\t") ? line.slice(0, -1) : line;
  const isForMod = callers.some((frame) => frame.source.startsWith("../mods/"));
  if (speaker?.source.startsWith("scripts/")) host.notice({ kind: kindOf(said, isForMod), message: toText(said) });
  else host.print(said);
}
