import type { Bytes, StackFrame } from "./vm.ts";

/** Thrown by a host function when the script that called it is at fault. The message is `Bytes`. */
export class ScriptFault extends Error {}

/** An error raised in Lua and not caught there. The message is `Bytes`. */
export class LuaError extends Error {}

/** The message is Lua's own, with its position prefix; `reason` is the rest. */
export class LuaSyntaxError extends LuaError {
  constructor(
    message: Bytes,
    readonly chunkName: Bytes,
    readonly line: number,
    readonly reason: Bytes,
  ) {
    super(message);
  }
}

/** A script ran into a limit. Lua cannot catch this, and the VM may be unusable afterwards. */
export class LimitError extends Error {
  constructor(
    message: string,
    readonly frames: readonly StackFrame[] = [],
  ) {
    super(message);
  }
}
