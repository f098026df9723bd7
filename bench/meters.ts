import { setTimeout as sleep } from "node:timers/promises";

/**
 * The lesser of elapsed and processor time. The first overstates on a busy machine, and the second counts V8's
 * compiler and collector, which otherwise run on another core.
 */
export function millisecondsOf(work: () => void): number {
  const [began, usage] = [performance.now(), process.cpuUsage()];
  work();
  const { user, system } = process.cpuUsage(usage);
  return Math.min(performance.now() - began, (user + system) / 1000);
}

/** Times each piece of work in turn, many times over, so that a change in the machine's pace falls on all alike. */
export function interleaved<const Works extends readonly (() => void)[]>(rounds: number, works: Works) {
  const times = Array.from({ length: rounds }, () => works.map(millisecondsOf));
  const totals = works.map((_, index) => times.reduce((sum, round) => sum + (round[index] as number), 0));
  return totals as { [Index in keyof Works]: number };
}

/** What JavaScript holds after a full collection. "all" includes buffers and WebAssembly's memories. */
export async function megabytesInUse(extent: "heap" | "all" = "all"): Promise<number> {
  if (!globalThis.gc) throw new Error("Measuring memory needs node --expose-gc.");
  // Memory outside the heap is given back a moment after its owner is collected.
  for (let round = 0; round < 3; round++) {
    globalThis.gc();
    await sleep(50);
  }
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + (extent === "all" ? external : 0)) / 2 ** 20;
}
