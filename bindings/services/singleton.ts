import type { Engine } from "../../runtime/engine/engine.ts";
import type { Methods, ObjectBinding } from "../declaration/types.ts";

/** An engine object with one instance, in the global `global`. Its methods see the whole engine. */
export function singleton(
  global: string,
  name: string,
  summary: string,
  methods: Methods<Engine>,
): ObjectBinding<Engine> {
  return { name, singleton: global, classGlobal: name !== global, summary, resolve: (host) => host.engine, methods };
}
