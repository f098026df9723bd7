import type { Bytes } from "../../vm.ts";
import { LClosure, type Table, type Thread, TValue, type Value } from "../internals.ts";
import { CLOSURE, tableValue } from "../values/value.ts";
import { compile } from "./compile.ts";
import { LinkedProto } from "./link.ts";
import { findPrecompiled } from "./precompiled.ts";

/** In bytes of source. Compiled code takes about ten times as much. */
const CACHE_SIZE = 16_000_000;
const ENTRY_OVERHEAD = 100;

/** By chunk name, with the least recently used first. */
const cache = new Map<Bytes, { readonly source: Bytes; readonly proto: LinkedProto }>();
let cachedSize = 0;

/** Compiles Lua 5.1 source into a new function with that environment. Throws `LuaSyntaxError`. */
export function loadChunk(L: Thread, source: Bytes, chunkName: Bytes, environment: Table): Value {
  const closure = new LClosure<LinkedProto>(L, 1);
  closure.p = compileOnce(source, chunkName);
  closure.upvals[0] = tableValue(environment);
  return new TValue(CLOSURE, closure);
}

function compileOnce(source: Bytes, chunkName: Bytes): LinkedProto {
  const known = cache.get(chunkName);
  const entry = known?.source === source ? known : { source, proto: link(source, chunkName) };
  evict(chunkName);
  cache.set(chunkName, entry);
  cachedSize += source.length + ENTRY_OVERHEAD;
  for (const oldest of cache.keys()) {
    if (cachedSize <= CACHE_SIZE) break;
    evict(oldest);
  }
  return entry.proto;
}

function link(source: Bytes, chunkName: Bytes): LinkedProto {
  return new LinkedProto(findPrecompiled(source) ?? compile(source, chunkName), chunkName);
}

function evict(chunkName: Bytes): void {
  const entry = cache.get(chunkName);
  if (entry) cachedSize -= entry.source.length + ENTRY_OVERHEAD;
  cache.delete(chunkName);
}
