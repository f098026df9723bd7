import { LuaSyntaxError } from "../../errors.ts";
import type { Bytes } from "../../vm.ts";
import { loadChunk } from "../compiler/load.ts";
import { continueAborting, protectedCall } from "../execution/failure.ts";
import { position } from "../execution/frames.ts";
import { giveAll, giveValue, push } from "../execution/stack.ts";
import { globalsOf, stateOf } from "../execution/state.ts";
import { append, claimString, makeString } from "../execution/strings.ts";
import { ldo, type Thread } from "../internals.ts";
import { asText, NIL, nil } from "../values/value.ts";
import { checkFunction, checkText, type Library } from "./checks.ts";

/** Compiling cannot be interrupted, and takes up to this many times the size of the source. */
const COMPILED_SIZE = 32;

function giveChunk(L: Thread, source: Bytes, chunkName: Bytes): number {
  claimString(L, source.length * COMPILED_SIZE);
  try {
    return giveValue(L, loadChunk(L, source, chunkName, globalsOf(L)));
  } catch (error) {
    if (!(error instanceof LuaSyntaxError)) throw error;
    return giveAll(L, [nil, makeString(error.message)]);
  }
}

export const loading: Library = {
  loadstring(L) {
    const source = checkText(L, 1);
    return giveChunk(L, source, checkText(L, 2, source));
  },

  load(L) {
    const chunkName = checkText(L, 2, "=(load)");
    const reader = checkFunction(L, 1);
    const slot = L.top;
    let source = "";
    for (;;) {
      stateOf(L).guard.check(L);
      push(L, reader);
      const succeeded = protectedCall(L, slot, 0);
      const result = L.top > slot ? (L.stack[slot] ?? nil) : nil;
      ldo.adjust_top(L, slot);
      continueAborting(L);
      if (!succeeded) return giveAll(L, [nil, result]);
      const piece = result.type === NIL ? "" : asText(result);
      if (piece === "") return giveChunk(L, source, chunkName);
      if (piece === undefined) {
        return giveAll(L, [nil, makeString(`${position(L, 1)}reader function must return a string`)]);
      }
      source = append(L, source, piece);
    }
  },
};
