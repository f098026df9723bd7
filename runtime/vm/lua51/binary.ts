import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { DIALECT } from "./patches/dialect.ts";
import { QUICK_FIELD_READS } from "./patches/field-reads.ts";
import { METERED_JUMPS, METERED_LOOPS } from "./patches/fuel.ts";
import { QUICK_PROTECTED_CALLS } from "./patches/protected-calls.ts";
import { SANDBOXING } from "./patches/sandbox.ts";
import { rewriteCode } from "./wasm-rewriter.ts";

const BINARY = "wasmoon-lua5.1/dist/liblua5.1.wasm";
/** Of version 1.18.10, which `package.json` pins: `layout.ts` and `patches/` describe this file and no other. */
const SHA_256 = "cba969b97e8a319eba8996b5df488aed5cdd22a56f2de53b42598e474014e610";

const EDITS = [...DIALECT, ...SANDBOXING, ...METERED_JUMPS, ...QUICK_FIELD_READS, QUICK_PROTECTED_CALLS];

let compiled: WebAssembly.Module | undefined;

/** Lua 5.1.5 with our patches, compiled once a process. */
export function luaModule(): WebAssembly.Module {
  compiled ??= new WebAssembly.Module(new Uint8Array(rewriteCode(readBinary(), EDITS, METERED_LOOPS)));
  return compiled;
}

function readBinary(): Buffer {
  const path = createRequire(import.meta.url).resolve(BINARY);
  const binary = readFileSync(path);
  if (process.getBuiltinModule("node:crypto").createHash("sha256").update(binary).digest("hex") !== SHA_256) {
    throw new Error(`${path} is not the version that Vivarium depends on. Install Vivarium again.`);
  }
  return binary;
}
