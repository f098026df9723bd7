import {
  hasInstalledArt,
  imageNamedByGame,
  isArt,
  namedByGame,
  spelledByGame,
  whoseArt,
} from "../../runtime/library/art-ownership.ts";
import { bufferToBytes } from "../../runtime/vm/bytes.ts";
import type { Bytes } from "../../runtime/vm/vm.ts";
import type { Host } from "../host.ts";

const MOD_LOADER = "scripts/mods.lua";
const WORLD_LOADER = "scripts/gamelogic.lua";
/** Mods count through numbered files until one is absent, so some number must be. */
const END_OF_SERIES = /\D99\.\w+$/;

/** What `kleifileexists` answers: a real file, or art that is absent only because this copy of the game lacks it. */
export function assetExists(host: Host, path: string): boolean {
  const { files } = host;
  if (files.isFile(path)) return true;
  if (!isArt(path) || END_OF_SERIES.test(path)) return false;
  // The built-in library is no witness to what art the game has, so only what is plainly a mod's must exist.
  if (!files.isFile(WORLD_LOADER)) {
    return files.list("../mods").every((mod) => whoseArt(files, "built-in", path, mod) !== "mod");
  }
  // An install may be partial, as a dedicated server's is.
  return !askedForMod(host) || (hasInstalledArt(files) ? spelledByGame : namedByGame)(files, path);
}

/** The game's own prefab list is never doubted, even if a mod has wrapped the functions that load it. */
function askedForMod(host: Host): boolean {
  if (host.files.list("../mods").length === 0) return false;
  const frames = host.vm.stack();
  if (frames.some((frame) => frame.source === MOD_LOADER)) return true;
  if (frames.some((frame) => frame.source === WORLD_LOADER && frame.name === "LoadAssets")) return false;
  return frames.some((frame) => frame.source.startsWith("../mods/"));
}

export function atlasContains(host: Host, atlas: string, image: Bytes): boolean {
  const { files } = host;
  const xml = files.read(atlas);
  if (xml !== undefined) return bufferToBytes(xml).includes(`name="${image}"`);
  if (!files.isFile(WORLD_LOADER) || !assetExists(host, atlas)) return false;
  return !askedForMod(host) || imageNamedByGame(files, image);
}
