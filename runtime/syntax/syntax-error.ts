import { LuaSyntaxError } from "../vm/errors.ts";
import type { Bytes } from "../vm/vm.ts";
import { chunkLabel, LABEL_SIZE } from "./chunk-label.ts";

export function syntaxError(chunkName: Bytes, line: number, reason: Bytes): LuaSyntaxError {
  const message = `${chunkLabel(chunkName, LABEL_SIZE.compiling)}:${line}: ${reason}`;
  return new LuaSyntaxError(message, chunkName, line, reason);
}
