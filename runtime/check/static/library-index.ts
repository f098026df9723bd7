import { luaFilesIn } from "../../library/art-ownership.ts";
import { bufferToBytes } from "../../vm/bytes.ts";
import type { WorldHost } from "../../world.ts";

const DEFINITION = /^(?:function[ \t]+(\w+)[ \t]*\(|(\w+)[ \t]*=[^=])|\bglobal\("(\w+)"|\b(The[A-Z]\w+|WorldSim):/gm;

const namesOfGame = new Map<string, ReadonlySet<string>>();

/** What the script library has, beyond what a booted world has loaded of it. */
export class LibraryIndex {
  private defined: Set<string> | undefined;

  constructor(private readonly world: WorldHost) {}

  /** Whether some script of the library defines this global, or relies on the engine for it. */
  definesGlobal(name: string): boolean {
    if (!this.defined) {
      this.defined = new Set();
      for (const [, text] of this.scripts("scripts")) {
        for (const match of text.matchAll(DEFINITION)) this.defined.add(structuredClone(match.findLast(Boolean) ?? ""));
      }
    }
    return this.defined.has(name);
  }

  /** Whether the game has something of this name that the built-in library may lack. */
  knownOfGame(kind: "art" | "effects" | "globals" | "modules" | "prefabs" | "states", name: string): boolean {
    if (this.world.library.kind === "game") return false;
    if (!namesOfGame.has(kind)) {
      const list = this.world.files.read(`scripts/gamenames/${kind}.lua`) ?? new Uint8Array();
      namesOfGame.set(
        kind,
        new Set(
          bufferToBytes(list)
            .replace(/^[^[]*\[\[/, "")
            .split(/\s+/),
        ),
      );
    }
    return namesOfGame.get(kind)?.has(name) === true || (kind === "prefabs" && this.knownOfGame("effects", name));
  }

  lacksGlobal(name: string): boolean {
    return this.knownOfGame("globals", name) && !this.definesGlobal(name);
  }

  *scripts(folder: string): Generator<[path: string, text: string]> {
    const { files } = this.world;
    for (const path of luaFilesIn(files, folder)) yield [path, bufferToBytes(files.read(path) ?? new Uint8Array())];
  }
}
