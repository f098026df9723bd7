import { isUtf8 } from "node:buffer";

/** How a text file was saved. "legacy" is any code page, such as GBK or Windows-1251; ASCII counts as UTF-8. */
export type SourceEncoding = "utf-8" | "utf-8-bom" | "utf-16le" | "utf-16be" | "legacy";

/** What Chinese looks like when misread as Windows-1251: a capital or a symbol straight after a Cyrillic letter. */
const GARBLED_CYRILLIC = /\p{Script=Cyrillic}[^\p{Ll}\p{ASCII}]|[^\p{L}\p{ASCII}]\p{Script=Cyrillic}/u;

/** Stock Lua 5.1 accepts only "utf-8" and "legacy". */
export function detectEncoding(bytes: Uint8Array): SourceEncoding {
  return markedEncoding(bytes) ?? (isUtf8(bytes) ? "utf-8" : "legacy");
}

/** Source as Lua wants it: UTF-16 becomes UTF-8 and a byte-order mark goes. Other bytes stay, as in the game. */
export function decodeSource(bytes: Uint8Array): Uint8Array {
  const encoding = markedEncoding(bytes);
  if (encoding === undefined) return bytes;
  if (encoding === "utf-8-bom") return bytes.subarray(3);
  return Buffer.from(new TextDecoder(encoding).decode(bytes), "utf8");
}

/** Text for people or for a parser. Bytes that are not Unicode are read as GBK or Windows-1251, whichever fits. */
export function decodeText(bytes: Uint8Array): string {
  const source = decodeSource(bytes);
  if (isUtf8(source)) return new TextDecoder().decode(source);
  const chinese = new TextDecoder("gbk").decode(source);
  const cyrillic = new TextDecoder("windows-1251").decode(source);
  return GARBLED_CYRILLIC.test(cyrillic) && !chinese.includes("\ufffd") ? chinese : cyrillic;
}

/** Lua and JSON both begin with an ASCII character, so a zero beside it gives away UTF-16 that has no mark. */
function markedEncoding(bytes: Uint8Array): SourceEncoding | undefined {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8-bom";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  if (bytes.length % 2 !== 0) return undefined;
  if (first && second === 0) return "utf-16le";
  if (second && first === 0) return "utf-16be";
  return undefined;
}
