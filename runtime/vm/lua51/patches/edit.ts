/**
 * Our changes to the package's interpreter are made in memory before it is compiled. Offsets are into the one file
 * that `binary.ts` accepts, as `wasm-objdump -d` prints them.
 */
import { constant } from "../wasm-encoding.ts";
import type { Edit } from "../wasm-rewriter.ts";

export function replace(start: number, before: readonly number[], code: readonly number[]): Edit {
  return { start, end: start + before.length, code };
}

export function insert(start: number, code: readonly number[]): Edit {
  return { start, end: start, code };
}

export function changeConstant(before: number, after: number, ...places: number[]): Edit[] {
  return places.map((start) => replace(start, constant(before), constant(after)));
}
