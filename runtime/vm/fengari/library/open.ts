import { setMetatable } from "../execution/metamethods.ts";
import { give } from "../execution/stack.ts";
import type { Table, Thread } from "../internals.ts";
import { newTable, setField } from "../values/table.ts";
import { nativeValue, numberValue, stringValue, TABLE, tableValue } from "../values/value.ts";
import { base } from "./base.ts";
import type { Library } from "./checks.ts";
import { coroutine } from "./coroutine.ts";
import { debug } from "./debug.ts";
import { environments } from "./environments.ts";
import { errors } from "./errors.ts";
import { iteration } from "./iteration.ts";
import { loading } from "./loading.ts";
import { math } from "./math.ts";
import { openPackage } from "./package.ts";
import { string } from "./string.ts";
import { table } from "./table.ts";

/** Fills the globals with the pure part of Lua 5.1's standard library. */
export function openLibraries(L: Thread, globals: Table): void {
  const registry = L.l_G.l_registry.value as Table;
  const loaded = newTable(L);
  setField(L, registry, "_LOADED", tableValue(loaded));
  // Scripts get a registry of their own: the real one leads to the main thread and to exposed objects.
  const scriptRegistry = newTable(L);
  setField(L, scriptRegistry, "_LOADED", tableValue(loaded));
  setField(L, registry, "scripts", tableValue(scriptRegistry));

  function open(name: string, functions: Library, library = newTable(L)): Table {
    for (const [key, native] of Object.entries(functions)) setField(L, library, key, nativeValue(native));
    setField(L, globals, name, tableValue(library));
    setField(L, loaded, name, tableValue(library));
    return library;
  }

  const packageFunctions = openPackage(L, open("package", {}), loaded);
  open("_G", { ...base, ...iteration, ...errors, ...environments, ...loading, ...packageFunctions }, globals);
  setField(L, globals, "_VERSION", stringValue("Lua 5.1"));
  open("coroutine", coroutine);
  open("table", table);
  open("debug", { ...debug, getregistry: (thread) => give(thread, TABLE, scriptRegistry) });

  const mathTable = open("math", math);
  setField(L, mathTable, "pi", numberValue(Math.PI));
  setField(L, mathTable, "huge", numberValue(Infinity));

  const stringMetatable = newTable(L);
  setField(L, stringMetatable, "__index", tableValue(open("string", string)));
  setMetatable(L, stringValue(""), stringMetatable);
}
