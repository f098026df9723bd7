import { toBytes } from "../../runtime/vm/bytes.ts";
import { LuaError, LuaSyntaxError } from "../../runtime/vm/errors.ts";
import type { Bytes, LuaRef } from "../../runtime/vm/vm.ts";
import { results, simulated } from "../declaration/methods.ts";
import { string } from "../declaration/parameters.ts";
import type { FunctionsBinding } from "../declaration/types.ts";
import type { Host } from "../host.ts";
import { pathOf, readSource } from "./memory-files.ts";

const HASH = 0x23;
const LINE_FEED = 0x0a;
const LOADED = new WeakMap<Host, Set<string>>();

export const loadfile: FunctionsBinding = {
  summary: "Loading Lua files.",
  functions: {
    loadfile: simulated(
      "Compiles a file of the script library or of a mod.",
      { takes: [string("path")], returns: "function? chunk, string? problem" },
      (host, _, name) => {
        const chunk = compileFile(host, name) ?? `cannot open ${name}: No such file or directory`;
        return typeof chunk === "string" ? results(undefined, chunk) : chunk;
      },
    ),
  },
};

export function installLoaders(host: Host): void {
  const compile = host.vm.newFunction((args) => compileFile(host, args.string(1) ?? ""));
  host.callHost("loaders", "install", compile);
  host.vm.release(compile);
}

/** As a host function's result: the chunk, named by its normalised path; the compiler's message; or nil if absent. */
export function compileFile(host: Host, name: Bytes): LuaRef | Bytes | null {
  const path = pathOf(name);
  const source = readSource(host, path);
  if (!source) return null;
  noteProgress(host, path);
  try {
    return host.giving(host.vm.load(withoutShebang(source), host.namesFilesAsLuaDoes ? `@${name}` : toBytes(path)));
  } catch (error) {
    if (error instanceof LuaSyntaxError) host.noteSyntaxError(error);
    if (error instanceof LuaError) return error.message;
    throw error;
  }
}

/** Loading the game can take longer than the time limit, so each file on disk starts it afresh, once. */
function noteProgress(host: Host, path: string): void {
  const loaded = LOADED.get(host) ?? new Set();
  if (loaded.has(path) || host.engine.written.has(path)) return;
  LOADED.set(host, loaded.add(path));
  host.vm.resetDeadline();
}

/** The line break stays, and with it the line numbers. */
function withoutShebang(source: Uint8Array): Uint8Array {
  if (source[0] !== HASH) return source;
  const end = source.indexOf(LINE_FEED);
  return source.subarray(end < 0 ? source.length : end);
}
