import type { Bytes, Results } from "../../runtime/vm/vm.ts";
import { results } from "../declaration/methods.ts";

const FAILURES = {
  absent: ["No such file or directory", 2],
  denied: ["Permission denied", 13],
  invalid: ["Invalid argument", 22],
} as const;

/** The three results with which Lua's file functions fail: nil, a message and C's error number. */
export function failure(name: Bytes, kind: keyof typeof FAILURES): Results {
  const [reason, code] = FAILURES[kind];
  return results(undefined, `${name}: ${reason}`, code);
}
