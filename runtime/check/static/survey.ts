import type { WorldHost } from "../../world.ts";
import type { Place, Verdict } from "../findings.ts";
import type { ModSource } from "../source/mod-source.ts";
import type { Facts } from "./facts.ts";
import type { LibraryIndex } from "./library-index.ts";
import type { Reach } from "./reach.ts";

export interface SourceFile {
  readonly mod: ModSource;
  readonly path: string;
  /** Absent if the file does not parse. */
  readonly facts?: Facts;
  /** Absent if nothing loads the file. */
  readonly reach?: Reach;
  readonly wasLoaded: boolean;
}

/** The mods' files beside a world in which they have loaded. */
export interface Survey {
  readonly world: WorldHost;
  readonly library: LibraryIndex;
  readonly files: readonly SourceFile[];
  /** Gains the names that the mods use, the game has and the built-in library lacks. */
  readonly lacking: Set<string>;
  isAlsoSinglePlayer(mod: ModSource): boolean;
}

export interface Sighting extends Verdict {
  readonly place: Place;
}
