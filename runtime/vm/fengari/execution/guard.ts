import { getHeapStatistics } from "node:v8";
import { Deadline, memoryLimitError, stringLimitError, timeLimitError } from "../../limits.ts";
import type { VmLimits } from "../../vm.ts";
import type { Thread, Value } from "../internals.ts";
import { census } from "./census.ts";
import { abort } from "./failure.ts";
import { stackFrames } from "./frames.ts";
import type { Guard } from "./state.ts";

const MEGABYTE = 2 ** 20;
/** Its hash takes twice as much, and must still fit in a JavaScript string. */
const LONGEST_STRING = 250 * MEGABYTE;
const WORK_PER_CHECK = 100_000;
/** One instruction may read through the longest string, so the longer that is, the fewer run between checks. */
const BYTES_PER_INTERVAL = 256 * MEGABYTE;
const MILLISECONDS_PER_SAMPLE = 5;
/** Node ends the process when its heap is full, so we stop short of that whatever the limit says. */
const USABLE_HEAP = 0.8;

/**
 * Enforces the time and memory limits. Lua's values share JavaScript's heap with garbage and with other VMs, so the
 * growth of that heap only tells us when it is worth counting what this VM can reach.
 */
export class LimitGuard implements Guard {
  readonly deadline: Deadline;
  interval = 1000;
  private readonly limit: number;
  private work = 0;
  private counted = 0;
  private claimedSinceCount = 0;
  private grownSinceCount = 0;
  private heap = Infinity;
  private nextSampleAt = 0;
  private nextCountAt = 0;

  constructor(
    private readonly limits: VmLimits,
    private readonly roots: () => Iterable<Value>,
  ) {
    this.deadline = new Deadline(limits.seconds);
    this.limit = limits.memoryMegabytes * MEGABYTE;
  }

  check(L: Thread): void {
    this.work = 0;
    if (this.deadline.hasPassed()) abort(L, timeLimitError(this.limits, stackFrames(L)));
    const now = performance.now();
    if (now >= this.nextSampleAt) {
      this.nextSampleAt = now + MILLISECONDS_PER_SAMPLE;
      this.sampleHeap(L);
    }
    const growth = Math.max(this.claimedSinceCount, this.heap > this.limit ? this.grownSinceCount : 0);
    if (this.counted + growth > this.limit && now >= this.nextCountAt && this.measure() > this.limit) {
      this.outOfMemory(L, this.limit);
    }
  }

  spend(L: Thread, work: number): void {
    this.work += work;
    if (this.work > WORK_PER_CHECK) this.check(L);
  }

  claim(L: Thread, length: number, fresh = length): void {
    if (length > this.limit) this.outOfMemory(L, this.limit);
    if (length > LONGEST_STRING) abort(L, stringLimitError(LONGEST_STRING / MEGABYTE, stackFrames(L)));
    if (length * this.interval > BYTES_PER_INTERVAL) {
      this.interval = Math.ceil(BYTES_PER_INTERVAL / length);
      L.hookcount = 1;
    }
    this.claimedSinceCount += fresh;
    this.spend(L, fresh);
  }

  measure(): number {
    const start = performance.now();
    this.counted = census(this.roots(), this.limit);
    this.claimedSinceCount = 0;
    this.grownSinceCount = 0;
    // A VM that lives near its limit spends at most a quarter of its time being counted.
    this.nextCountAt = start + 4 * (performance.now() - start);
    return this.counted;
  }

  private sampleHeap(L: Thread): void {
    const { used_heap_size: used, external_memory: external, heap_size_limit: capacity } = getHeapStatistics();
    if (used > capacity * USABLE_HEAP) this.outOfMemory(L, capacity * USABLE_HEAP);
    this.grownSinceCount += Math.max(used + external - this.heap, 0);
    this.heap = used + external;
  }

  private outOfMemory(L: Thread, bytes: number): never {
    const limits = {
      ...this.limits,
      memoryMegabytes: Math.min(Math.round(bytes / MEGABYTE), this.limits.memoryMegabytes),
    };
    return abort(L, memoryLimitError(limits, stackFrames(L)));
  }
}
