import type { TileMap } from "../engine/map.ts";
import { InputError } from "../input-error.ts";
import type { LibraryKind, LibrarySave, Location } from "../library/script-library.ts";
import type { Bytes } from "../vm/vm.ts";

export interface SavedWorld {
  readonly library: LibraryKind;
  /** The mods that were loaded. */
  readonly mods: readonly string[];
  readonly location: Location;
  readonly settings: Readonly<Record<string, string>>;
  readonly map: TileMap;
  readonly pieces: LibrarySave;
  /** Persistent strings, and files that scripts wrote. */
  readonly storage: ReadonlyMap<Bytes, Bytes>;
  readonly written: ReadonlyMap<string, Bytes>;
}

export function checkLoadable({ library }: SavedWorld, running: LibraryKind): void {
  if (library === running) return;
  throw new InputError(
    library === "game"
      ? "This save was made on the game's scripts. Load it with --game."
      : "This save was made on the built-in library. Load it without --game.",
  );
}
