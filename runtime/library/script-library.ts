import type { Host } from "../../bindings/host.ts";
import type { Mount } from "../files/file-system.ts";
import type { Bytes, LuaData, VmName } from "../vm/vm.ts";

export type LibraryKind = "built-in" | "game";
export type Location = "forest" | "cave";

/** A library's own account of a world, as named pieces. Only the same kind of library reads it. */
export type LibrarySave = Readonly<Record<string, Bytes>>;

export interface EnabledMod {
  /** The folder's name, which is the mod's name in the game. */
  readonly name: string;
  /** The options that differ from modinfo.lua's defaults. */
  readonly config: Readonly<Record<Bytes, LuaData>>;
}

export interface BootPlan {
  readonly location: Location;
  readonly mods: readonly EnabledMod[];
  /** World settings under the game's names, such as `{ day = "onlynight" }`. */
  readonly settings: Readonly<Record<string, string>>;
  readonly saved?: LibrarySave;
}

/** The steps that differ between the built-in scripts and the game's own. State lives in the engine or in Lua. */
export interface ScriptLibrary {
  readonly kind: LibraryKind;
  readonly defaultVm: VmName;
  /** `scripts`, and the game's art when there is an install. */
  readonly mounts: readonly Mount[];
  /** Runs main.lua, the mods and world loading, on the engine's map. Saved players are back when it returns. */
  boot(host: Host, plan: BootPlan): void;
  /** Joins a player at a place and returns the entity's GUID. */
  addPlayer(host: Host, character: string, x: number, z: number): number;
  removePlayer(host: Host, guid: number): void;
  save(host: Host): LibrarySave;
}
