/** Making strings within the limits. Small ones are the common case, and are too cheap to account for. */
import type { Bytes } from "../../vm.ts";
import { type Thread, TValue, type Value } from "../internals.ts";
import { LuaString } from "../values/lua-string.ts";
import { STRING } from "../values/value.ts";
import { give } from "./stack.ts";
import { stateOf } from "./state.ts";

export const SMALL_STRING = 1024;

/** Call before making a string of that length. */
export function claimString(L: Thread, length: number): void {
  if (length > SMALL_STRING) stateOf(L).guard.claim(L, length);
}

/** Call when reading through a string of that length. */
export function spendOn(L: Thread, length: number): void {
  if (length > SMALL_STRING) stateOf(L).guard.spend(L, length);
}

/** `text .. piece`, charging for the piece. */
export function append(L: Thread, text: Bytes, piece: Bytes): Bytes {
  if (text.length + piece.length > SMALL_STRING) stateOf(L).guard.claim(L, text.length + piece.length, piece.length);
  return text + piece;
}

export function makeString(text: Bytes): Value {
  return new TValue(STRING, new LuaString(text));
}

export function giveString(L: Thread, text: Bytes): 1 {
  return give(L, STRING, new LuaString(text));
}
