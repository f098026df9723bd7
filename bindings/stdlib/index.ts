import type { Binding } from "../declaration/types.ts";
import type { Host } from "../host.ts";
import { installFileAccess } from "./file-access.ts";
import { installLoaders, loadfile } from "./loaders.ts";
import { os } from "./os.ts";
import { print } from "./print.ts";
import { random } from "./random.ts";

export { flushOutput } from "./print.ts";

/** The part of Lua 5.1's library that reaches outside the VM: sandboxed, deterministic, and the same on every VM. */
export const stdlib: Binding[] = [print, os, loadfile, random];

/** Adds the parts that are written in Lua: `io`, `dofile` and the `package.path` searcher. Run it after `stdlib`. */
export function installStdlib(host: Host): void {
  installFileAccess(host);
  installLoaders(host);
}
