import { join } from "node:path";
import { describe } from "vitest";
import { type Tree, temporaryFolder } from "../files/temporary-folder.ts";

/** A folder of the game's own scripts. */
export const GAME = process.env.DST_SCRIPTS ?? "";
export const describeWithGame = describe.skipIf(GAME === "");

const MODINFO = `name = "Probe" description = "" author = "" version = "1" api_version = 10
  dst_compatible = true all_clients_require_mod = true`;

/** The path of a mod named "probe". What is given for modinfo.lua is added to a valid one. */
export function probeMod(files: Tree): string {
  const all = { ...files, "modinfo.lua": `${MODINFO}\n${files["modinfo.lua"] ?? ""}` };
  const tree = Object.fromEntries(Object.entries(all).map(([path, contents]) => [`probe/${path}`, contents]));
  return join(temporaryFolder(tree), "probe");
}
