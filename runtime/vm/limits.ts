import { toText } from "./bytes.ts";
import { LimitError } from "./errors.ts";
import type { StackFrame, VmLimits } from "./vm.ts";

/** Asking for the processor time is slow, so it is not counted until a call has lasted this long. */
const UNCOUNTED_MILLISECONDS = 20;

export const DEFAULT_LIMITS: VmLimits = { seconds: 6, memoryMegabytes: 1024 };

/**
 * The time limit. It counts processor time, so that a busy machine does not make an honest script run out of it,
 * and starts at the first check after a reset, so that resetting is free.
 */
export class Deadline {
  private startedAt: number | undefined;
  private usageAtStart: NodeJS.CpuUsage | undefined;

  constructor(private readonly seconds: number) {}

  reset(): void {
    this.startedAt = undefined;
    this.usageAtStart = undefined;
  }

  hasPassed(): boolean {
    const now = performance.now();
    this.startedAt ??= now;
    if (now - this.startedAt < UNCOUNTED_MILLISECONDS) return false;
    this.usageAtStart ??= process.cpuUsage();
    if (now - this.startedAt < this.seconds * 1e3) return false;
    const { user, system } = process.cpuUsage(this.usageAtStart);
    return user + system >= this.seconds * 1e6;
  }
}

export function timeLimitError(limits: VmLimits, frames: readonly StackFrame[]): LimitError {
  return limitError(`time limit exceeded: Lua ran for more than ${limits.seconds} s without returning`, frames);
}

export function memoryLimitError(limits: VmLimits, frames: readonly StackFrame[]): LimitError {
  return limitError(`memory limit exceeded: Lua needs more than ${limits.memoryMegabytes} MB`, frames);
}

export function stringLimitError(megabytes: number, frames: readonly StackFrame[]): LimitError {
  return limitError(`memory limit exceeded: one string cannot be longer than ${megabytes} MB on this VM`, frames);
}

export function stackLimitError(frames: readonly StackFrame[]): LimitError {
  return limitError("stack limit exceeded: calls or a string pattern are nested too deeply", frames);
}

function limitError(reason: string, frames: readonly StackFrame[]): LimitError {
  const frame = frames.find(({ line }) => line !== undefined);
  if (!frame) return new LimitError(reason, frames);
  // A chunk from `loadstring` is named by its whole text.
  const [source = ""] = frame.source.replace(/^[@=]/, "").split(/[\r\n]/, 1);
  return new LimitError(`${toText(source.slice(0, 200))}:${frame.line}: ${reason}`, frames);
}
