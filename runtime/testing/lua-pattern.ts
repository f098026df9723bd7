import { InputError } from "../input-error.ts";

/** A balance, a frontier or plain set, an escape, or a character that needs no partner. */
const ITEM = /%b..|(?:%f)?\[\^?(?:%.|[^%])(?:%.|[^%\]])*\]|%[^bf]|[^%[]/gsy;

/** Lua finds a fault in a pattern only when a match gets that far, which would fail some specs and not others. */
export function checkLuaPattern(pattern: string): string {
  const items = pattern.match(ITEM) ?? [];
  let open = 0;
  for (const item of items) if (open >= 0) open += item === "(" ? 1 : item === ")" ? -1 : 0;
  if (open === 0 && items.join("") === pattern) return pattern;
  throw new InputError(`"${pattern}" is not a Lua pattern. Write % before each of ( ) [ and % to mean it plainly.`);
}
