import { parse } from "../../../syntax/parser.ts";
import { syntaxError } from "../../../syntax/syntax-error.ts";
import type { Bytes } from "../../vm.ts";
import type { Value } from "../internals.ts";
import { type Closure, LClosure, lua, type Proto, STATUS, type Table, type Thread, TValue } from "../internals.ts";
import { asText, CLOSURE, tableValue } from "../values/value.ts";
import { type LinkedProto, link } from "./link.ts";
import type { Translation } from "./output.ts";
import { translate } from "./translate.ts";

/** In bytes of source. Compiled code takes about thirty times as much. */
const CACHE_SIZE = 4_000_000;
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
  const entry = known?.source === source ? known : { source, proto: compile(source, chunkName) };
  evict(chunkName);
  cache.set(chunkName, entry);
  cachedSize += source.length + ENTRY_OVERHEAD;
  for (const oldest of cache.keys()) {
    if (cachedSize <= CACHE_SIZE) break;
    evict(oldest);
  }
  return entry.proto;
}

function evict(chunkName: Bytes): void {
  const entry = cache.get(chunkName);
  if (entry) cachedSize -= entry.source.length + ENTRY_OVERHEAD;
  cache.delete(chunkName);
}

function compile(source: Bytes, chunkName: Bytes): LinkedProto {
  if (source.startsWith("\x1b")) throw syntaxError(chunkName, 1, "attempt to load a binary chunk");
  try {
    const translation = translate(parse(source, chunkName));
    return link(compileTranslation(translation, chunkName), translation, chunkName);
  } catch (error) {
    // A chain of thousands of operators makes a tree too deep to walk.
    throw error instanceof RangeError ? syntaxError(chunkName, 1, "chunk has too many syntax levels") : error;
  }
}

function compileTranslation({ text, lines }: Translation, chunkName: Bytes): Proto {
  const L = lua.lua_newstate();
  const pieces = [Buffer.from(text, "latin1")];
  const status = lua.lua_load(L, () => pieces.pop() ?? null, null, "=", "t");
  const result = L.stack[L.top - 1] as Value;
  if (status === STATUS.ok) return (result.value as Closure).p;
  // The syntax is already known to be good, so this is one of Fengari's limits on registers, upvalues or nesting.
  const line = lines[Number(/^:(\d+):/.exec(asText(result) ?? "")?.[1] ?? 1)] ?? 1;
  throw syntaxError(chunkName, line, "function or expression too complex");
}
