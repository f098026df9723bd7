/** Lua 5.1 overflows at about this many calls, and Fengari only at a million stack slots. */
import type { Thread } from "../internals.ts";
import { raiseMessage } from "./failure.ts";
import { position } from "./frames.ts";

const MAX_CALLS = 20_000;

/** Threads that have been told, and whose message handler may be running on top of the full stack. */
const overflowed = new WeakSet<Thread>();

function isTooDeep(L: Thread): boolean {
  if (L.top < MAX_CALLS) return false;
  let depth = 0;
  for (let call = L.ci; call !== L.base_ci; call = call.previous) if (++depth > MAX_CALLS) return true;
  return false;
}

/** For the count hook, so the error comes up to some hundreds of calls late. */
export function checkDepth(L: Thread): void {
  if (!isTooDeep(L)) overflowed.delete(L);
  else if (!overflowed.has(L)) {
    overflowed.add(L);
    // The time limit must hold in the message handler, which runs before the hook is left.
    L.allowhook = 1;
    raiseMessage(L, `${position(L, 0)}stack overflow`);
  }
}
