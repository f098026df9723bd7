import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

let compiled: WebAssembly.Module | undefined;

/** Lua 5.1.5, compiled once a process. */
export function luaModule(): WebAssembly.Module {
  const path = createRequire(import.meta.url).resolve("wasmoon-lua5.1/dist/liblua5.1.wasm");
  compiled ??= new WebAssembly.Module(readFileSync(path));
  return compiled;
}
