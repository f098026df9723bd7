import { luaModule } from "./binary.ts";
import type { Address, CApi, FunctionPointer, Thread } from "./c-api.ts";
import { REFUEL_IMPORT } from "./patches/fuel.ts";

/** All that the C code can ask of the world outside its memory. */
export interface Environment {
  /** Runs `target(L, data)` as the body of a `setjmp`: Lua's protected calls and resumes all come through here. */
  invoke_vii(target: FunctionPointer, L: Thread, data: Address): void;
  _emscripten_throw_longjmp(): never;
  emscripten_memcpy_js(to: Address, from: Address, length: number): void;
  emscripten_resize_heap(size: number): boolean;
  /** Lua raised an error outside any protected call. */
  exit(): never;
  /** The fuel has run out: see `patches/fuel.ts`. */
  refuel(): void;
}

/** A fresh instance. The imports for files, processes, clocks and the environment are connected to nothing. */
export function instantiate(environment: Environment): CApi {
  const provided: Record<string, unknown> = {
    ...environment,
    [REFUEL_IMPORT.name]: environment.refuel,
    // The C library asks at start-up; with the sizes left at zero it finds no variables.
    environ_sizes_get: () => 0,
    environ_get: () => 0,
  };
  const imports: Record<string, Record<string, unknown>> = {};
  for (const { module, name } of WebAssembly.Module.imports(luaModule())) {
    imports[module] ??= {};
    imports[module][name] = provided[name] ?? unavailable(name);
  }
  return new WebAssembly.Instance(luaModule(), imports as WebAssembly.Imports).exports as unknown as CApi;
}

function unavailable(name: string): () => never {
  return () => {
    throw new Error(`The Lua VM called ${name}, which the sandbox does not provide.`);
  };
}
