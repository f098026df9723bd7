import { createRequire } from "node:module";
import { toBytes } from "../../bytes.ts";
import { continueAborting, noteNativeErrors, raise } from "../execution/failure.ts";
import { invoke } from "../execution/stack.ts";
import type { Native, Table, Thread, Value } from "../internals.ts";
import { getField } from "../values/table.ts";
import { NATIVE, NIL, nativeValue } from "../values/value.ts";

interface Interop {
  luaopen_js: Native;
  push(L: Thread, value: unknown): void;
}

const METATABLE = "js object";

/** A userdata through which Lua uses a live JavaScript object. This is the only use of fengari-interop. */
export function exposeObject(L: Thread, object: object): Value {
  const interop: Interop = createRequire(import.meta.url)("fengari-interop");
  const registry = L.l_G.l_registry.value as Table;
  if (getField(registry, METATABLE).type === NIL) {
    invoke(L, nativeValue(interop.luaopen_js), []);
    noteNativeErrors(L);
    const metatable = getField(registry, METATABLE).value as Table;
    for (let entry = metatable.f; entry; entry = entry.n) {
      if (entry.value.type === NATIVE) entry.value.value = catching(entry.value.value as Native);
    }
  }
  return invoke(
    L,
    nativeValue((thread) => {
      interop.push(thread, object);
      return 1;
    }),
    [],
  );
}

/** What the object throws becomes an ordinary Lua error. */
function catching(metamethod: Native): Native {
  return (L) => {
    try {
      const count = metamethod(L);
      continueAborting(L);
      return count;
    } catch (thrown) {
      if (thrown === L.errorJmp) throw thrown;
      continueAborting(L);
      return raise(L, toBytes(thrown instanceof Error ? thrown.message : String(thrown)));
    }
  };
}
