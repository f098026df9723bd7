/** Fills the engine's table of animation lengths from the `anim.bin` in `anim/*.zip`. */
import { TICKS_PER_SECOND } from "../runtime/engine/clock.ts";
import { hash } from "../runtime/engine/hash.ts";
import { type AnimationInfo, readAnimations } from "../runtime/files/anim-bin.ts";
import { InputError } from "../runtime/input-error.ts";
import { hasInstalledArt } from "../runtime/library/art-ownership.ts";
import { toText } from "../runtime/vm/bytes.ts";
import type { Bytes } from "../runtime/vm/vm.ts";
import type { Host } from "./host.ts";

/**
 * Learns the animations of a prefab or a bank, before its first use. Any prefab may use any of the mods' banks, so
 * those are all read at the start. An install has thousands, so of those only the file of this name is read, and
 * what the prefab of this name lists.
 */
export function learnAnimations(host: Host, name: Bytes): void {
  const { animationSources } = host.engine;
  if (animationSources.has(name)) return;
  const isFirst = animationSources.size === 0;
  animationSources.add(name);
  if (isFirst) for (const mod of host.files.list("../mods")) learnFolder(host, `../mods/${mod}/anim`);
  if (!hasInstalledArt(host.files)) return;

  const [list] = host.callHost("game/assets", "animations_of", name);
  const paths = host.vm.toData(list) as Bytes[];
  host.vm.release(list);
  for (const path of [...paths, `anim/${name}.zip`]) learnFile(host, toText(path));
}

function learnFolder(host: Host, folder: string): void {
  for (const name of host.files.list(folder)) {
    if (name.endsWith(".zip")) learnFile(host, `${folder}/${name}`);
    else learnFolder(host, `${folder}/${name}`);
  }
}

/** The first length stands, so a mod's animation replaces the game's. */
function learnFile(host: Host, path: string): void {
  const { animationSources, animationLengths } = host.engine;
  if (animationSources.has(path)) return;
  animationSources.add(path);
  for (const { bankHash, name, frames, frameRate } of animationsIn(host, path)) {
    const bank = animationLengths.get(bankHash) ?? new Map<number, number>();
    animationLengths.set(bankHash, bank);
    if (!bank.has(hash(name))) bank.set(hash(name), (frames * TICKS_PER_SECOND) / frameRate);
  }
}

function animationsIn(host: Host, path: string): AnimationInfo[] {
  try {
    const zip = host.files.read(path);
    return zip ? readAnimations(zip, path) : [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    host.notice({ kind: "animation", message: `${error.message} Its animations get assumed lengths.` });
    return [];
  }
}
