import { toBytes } from "../../runtime/vm/bytes.ts";
import { ScriptFault } from "../../runtime/vm/errors.ts";
import type { Arguments, Bytes, HostFunction, Results } from "../../runtime/vm/vm.ts";
import type { Host } from "../host.ts";
import { failure } from "./file-errors.ts";
import { createFile, fileExists, pathOf, readFile, readText, writeFile } from "./memory-files.ts";
import { writeOutput } from "./print.ts";

/**
 * Installs `io`. Its file objects are written in Lua, where they are collected, counted against the memory limit and
 * kept in snapshots. They stand on these functions, which hold the whole sandbox, since `debug` can reach them.
 */
export function installFileAccess(host: Host): void {
  const implementations: Record<string, HostFunction> = {
    open: (args) => open(host, stringAt(args, 1), stringAt(args, 2)),
    read: (args) => (args.boolean(2) ? readText : readFile)(host, pathAt(args)) ?? "",
    write: (args) => writeFile(host, pathAt(args), stringAt(args, 2), offsetAt(args, 3)),
    print: (args) => writeOutput(host, stringAt(args, 1)),
  };
  const functions = Object.entries(implementations).map(([name, run]) => [name, host.vm.newFunction(run)] as const);
  host.callHost("io", "install", new Map(functions));
  for (const [, reference] of functions) host.vm.release(reference);
}

/** Readies a file for a mode of `io.open`, and gives the one spelling of its path. */
function open(host: Host, name: Bytes, mode: Bytes): Bytes | Results {
  const path = pathOf(name);
  if (!/^[rwa]/.test(mode)) return failure(name, "invalid");
  const exists = fileExists(host, path);
  if (path === "" || (mode.startsWith("r") && !exists)) return failure(name, "absent");
  if (mode.startsWith("w") || !exists) createFile(host, path);
  return toBytes(path);
}

function stringAt(args: Arguments, index: number): Bytes {
  const value = args.string(index);
  if (value === undefined) throw new ScriptFault(`bad argument #${index} (string expected, got ${args.type(index)})`);
  return value;
}

function pathAt(args: Arguments): string {
  const path = pathOf(stringAt(args, 1));
  if (path === "") throw new ScriptFault("bad argument #1 (not a file's name)");
  return path;
}

function offsetAt(args: Arguments, index: number): number | undefined {
  const offset = args.number(index);
  return offset !== undefined && offset >= 0 ? Math.trunc(offset) : undefined;
}
