import { parse } from "../../../syntax/parser.ts";
import { syntaxError } from "../../../syntax/syntax-error.ts";
import type { Bytes } from "../../vm.ts";
import { type Closure, lua, type Proto, STATUS, type Value } from "../internals.ts";
import { asText } from "../values/value.ts";
import { type Compiled, restore } from "./compiled.ts";
import type { Translation } from "./output.ts";
import { translate } from "./translate.ts";

/** Compiling cannot be interrupted. */
const MAX_MEGABYTES = 16;

/** Our parser, the source pass, then Fengari's own compiler. Throws `LuaSyntaxError`. */
export function compile(source: Bytes, chunkName: Bytes): Compiled {
  if (source.length > MAX_MEGABYTES * 2 ** 20) {
    throw syntaxError(chunkName, 1, `chunk is larger than the limit of ${MAX_MEGABYTES} MB`);
  }
  try {
    const translation = translate(parse(source, chunkName));
    return restore(compileTranslation(translation, chunkName), translation);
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
