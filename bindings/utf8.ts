import { toBytes, toText } from "../runtime/vm/bytes.ts";
import { ScriptFault } from "../runtime/vm/errors.ts";
import type { Bytes } from "../runtime/vm/vm.ts";
import { simulated } from "./declaration/methods.ts";
import { number, optional, rest, string } from "./declaration/parameters.ts";
import type { FunctionsBinding } from "./declaration/types.ts";

const text = string("text");
const LAST_CODE_POINT = 0x10ffff;

/** A character is any byte and the continuation bytes after it, so invalid text loses nothing. */
function characters(bytes: Bytes): Bytes[] {
  return bytes.match(/.[\x80-\xbf]*/gs) ?? [];
}

function substring(bytes: Bytes, first: number, last: number): Bytes {
  const all = characters(bytes);
  const start = first < 0 ? Math.max(0, all.length + first) : Math.max(0, first - 1);
  return all.slice(start, last < 0 ? Math.max(0, all.length + last + 1) : last).join("");
}

function encode(code: number): Bytes {
  if (!(code >= 0 && code <= LAST_CODE_POINT)) throw new ScriptFault(`utf8char: ${code} is not a code point`);
  return toBytes(String.fromCodePoint(Math.trunc(code)));
}

export const utf8: FunctionsBinding = {
  summary: "Text in UTF-8.",
  functions: {
    utf8char: simulated(
      "The text of code points.",
      { takes: [rest(number("code"))], returns: "string" },
      (_, _self, codes) => codes.map(encode).join(""),
    ),
    utf8strlen: simulated(
      "The length in characters.",
      { takes: [text], returns: "integer" },
      (_, _self, bytes) => characters(bytes).length,
    ),
    utf8substr: simulated(
      "`string.sub`, counting characters.",
      { takes: [text, number("first"), optional(number("last"))], returns: "string" },
      (_, _self, bytes, first, last) => substring(bytes, first, last ?? -1),
    ),
    utf8strtoupper: simulated("In upper case.", { takes: [text], returns: "string" }, (_, _self, bytes) =>
      toBytes(toText(bytes).toUpperCase()),
    ),
    utf8strtolower: simulated("In lower case.", { takes: [text], returns: "string" }, (_, _self, bytes) =>
      toBytes(toText(bytes).toLowerCase()),
    ),
  },
};
