import { TICKS_PER_SECOND } from "./engine/clock.ts";
import { terminalSafe } from "./terminal-safe.ts";
import { toText } from "./vm/bytes.ts";
import type { Bytes, LuaRef } from "./vm/vm.ts";
import type { WorldHost } from "./world.ts";

export const TRACE_HEADER = "# vivarium trace, version 1";

/** One line of a trace, as lua/host/trace.lua makes it. */
export interface TraceRecord {
  readonly tick: number;
  readonly subject: Bytes;
  readonly kind: string;
  readonly detail: Bytes;
}

export function formatTraceRecord({ tick, subject, kind, detail }: TraceRecord): string {
  const line = toText(`${(tick / TICKS_PER_SECOND).toFixed(2)} ${subject} ${kind} ${detail}`);
  return terminalSafe(line).replaceAll("\n", "\\n").trimEnd();
}

/** Starts recording a world. The function that it returns gives the records made since it was last called. */
export function startTrace(world: WorldHost): () => TraceRecord[] {
  const [recorder] = world.guard(() => world.callHost("trace", "start"));
  return () => world.askHost("trace", "drain", recorder as LuaRef) as unknown as TraceRecord[];
}
