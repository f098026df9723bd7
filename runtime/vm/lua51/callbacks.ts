import type { Address, CApi, CFunction, FunctionPointer, Thread } from "./c-api.ts";
import { HEADER, I32, SECTION, section, vector } from "./wasm-encoding.ts";

const FUNCTION_TYPE = 0x60;
const ADAPTERS = {
  cFunction: adapter([[I32]], [[I32]]),
  hook: adapter([[I32], [I32]], []),
};

/** Makes a JavaScript function callable from C as a `lua_CFunction`. */
export function pointerToFunction(c: CApi, callback: CFunction): FunctionPointer {
  return register(c, ADAPTERS.cFunction(), callback);
}

/** Makes a JavaScript function callable from C as a `lua_Hook`. */
export function pointerToHook(c: CApi, callback: (L: Thread, record: Address) => void): FunctionPointer {
  return register(c, ADAPTERS.hook(), callback);
}

function register(c: CApi, module: WebAssembly.Module, callback: WebAssembly.ImportValue): FunctionPointer {
  const pointer = c.__indirect_function_table.grow(1);
  c.__indirect_function_table.set(pointer, new WebAssembly.Instance(module, { "": { "": callback } }).exports[""]);
  return pointer;
}

/** A function table holds only typed functions. This module gives one its type, by importing and exporting it. */
function adapter(parameters: number[][], results: number[][]): () => WebAssembly.Module {
  const [unnamed, aFunction, first] = [0, 0, 0];
  const bytes = Uint8Array.from([
    ...HEADER,
    ...section(SECTION.type, vector([[FUNCTION_TYPE, ...vector(parameters), ...vector(results)]])),
    ...section(SECTION.import, vector([[unnamed, unnamed, aFunction, first]])),
    ...section(SECTION.export, vector([[unnamed, aFunction, first]])),
  ]);
  let module: WebAssembly.Module | undefined;
  return () => {
    module ??= new WebAssembly.Module(bytes);
    return module;
  };
}
