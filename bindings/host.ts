import type { Engine } from "../runtime/engine/engine.ts";
import type { FileSystem } from "../runtime/files/file-system.ts";
import type { LuaSyntaxError } from "../runtime/vm/errors.ts";
import type { Bytes, LuaInput, LuaRef, LuaValue, LuaVm } from "../runtime/vm/vm.ts";

/** Something a script did that the game tolerates or merely logs, but that its author should hear of. */
export interface Notice {
  readonly kind: string;
  readonly message: string;
}

/** What a binding may use. */
export interface Host {
  readonly vm: LuaVm;
  /** All mutable state. Restoring a snapshot replaces it, so keep no state elsewhere and never hold on to it. */
  readonly engine: Engine;
  readonly files: FileSystem;
  /** Whether a loaded file's chunk is named `@path`. The game leaves the `@` out. */
  readonly namesFilesAsLuaDoes: boolean;
  /** One line printed by a script, without its line break. */
  print(line: Bytes): void;
  notice(notice: Notice): void;
  /** Reports a file that failed to compile, since Lua's own message may cut its path short. */
  noteSyntaxError(error: LuaSyntaxError): void;
  /** A new userdata of the object binding with that name. The caller releases it. */
  newHandle(object: string, id: number): LuaRef;
  /** The number that `Arguments.handle` knows an object binding by. */
  kindOf(object: string): number;
  /** The entity's table, `Ents[guid]`, as by `giving`. */
  instanceOf(guid: number): LuaRef | undefined;
  /** A list of the tables of those entities that have one, as by `giving`. */
  instancesOf(entities: readonly { readonly guid: number }[]): LuaRef;
  /** Calls a function of the module `lua/host/<module>.lua`, which loads on first use, apart from `require`. */
  callHost(module: string, name: string, ...args: LuaInput[]): LuaValue[];
  /** Releases a reference when Lua next calls a binding: for results, and for arguments about to be passed. */
  giving<T extends LuaValue>(value: T): T;
}
