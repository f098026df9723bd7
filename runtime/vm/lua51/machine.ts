import { LimitError } from "../errors.ts";
import { Deadline, memoryLimitError, stackLimitError, timeLimitError } from "../limits.ts";
import type { StackFrame, VmLimits } from "../vm.ts";
import { type Address, type CApi, type FunctionPointer, HOOK_MASK, type Thread } from "./c-api.ts";
import { CallStack } from "./call-stack.ts";
import { pointerToHook } from "./callbacks.ts";
import { Heap } from "./heap.ts";
import { instantiate } from "./instance.ts";
import { FUEL, THREAD_ALLOWS_HOOK, THREAD_ERROR_HANDLER } from "./layout.ts";

/** C's `longjmp` on its way to its `setjmp`. Not an `Error`, whose stack trace would be collected at every throw. */
const LONGJMP = Symbol("longjmp");

type ProtectedBody = (L: Thread, data: Address) => void;

const MEGABYTE = 1024 * 1024;
/** Addresses stay positive as 32-bit integers. */
const ADDRESS_SPACE = 2047 * MEGABYTE;
/** Under a millisecond of work. */
const FULL_TANK = 1 << 15;
/** About a thousand instructions of ordinary code. */
const OBSERVED_TANK = 1 << 8;
const BOTTOMLESS = 2 ** 31 - 1;
/** How long code that cannot be stopped cleanly gets to return to the interpreter. */
const GRACE_MILLISECONDS = 500;

/** One instance of the interpreter: its memory, the running thread, and the means to stop it. */
export class Machine {
  readonly c: CApi;
  readonly heap: Heap;
  readonly callStack: CallStack;
  readonly deadline: Deadline;
  readonly mainThread: Thread;
  /** The running thread, or the main one when nothing runs. */
  thread: Thread;
  /** How many protected calls and resumes are in progress. */
  depth = 0;
  /** A limit, or a fault of the host. While it is set every thread is being unwound, whatever `pcall` tries. */
  failure: { readonly error: unknown } | undefined;
  /** Called before a thread is entered. */
  onEnter: ((L: Thread) => void) | undefined;

  private readonly unwindHook: FunctionPointer;
  private readonly protectedBodies: ProtectedBody[] = [];
  private onProgress: (() => void) | undefined;
  private abandonAt = 0;
  /** The interpreter records its place only now and then, so a loop's line is read again once it has stopped. */
  private lineIsStale = false;

  constructor(private readonly limits: VmLimits) {
    this.deadline = new Deadline(limits.seconds);
    this.c = instantiate({
      invoke_vii: (target, L, data) => this.runProtected(target, L, data),
      _emscripten_throw_longjmp: () => {
        throw LONGJMP;
      },
      emscripten_memcpy_js: (to, from, length) => {
        this.heap.bytes.copyWithin(to, from, from + length);
        this.burn(length >> 4);
      },
      refuel: () => this.refuel(),
      emscripten_resize_heap: (size) => this.growMemory(size >>> 0),
      exit: () => {
        throw this.failure?.error ?? new Error("Lua raised an error outside a protected call.");
      },
    });
    this.heap = new Heap(this.c.memory);
    this.refuel();
    this.c.emscripten_stack_init();
    this.c.__wasm_call_ctors();
    this.callStack = new CallStack(this.c, this.heap);
    this.unwindHook = pointerToHook(this.c, (L) => {
      if (this.lineIsStale) this.failure = { error: timeLimitError(limits, this.frames()) };
      return this.unwind(L);
    });
    this.mainThread = this.thread = this.c.luaL_newstate();
  }

  frames(): StackFrame[] {
    return this.callStack.frames(this.thread);
  }

  /** Not a hook: Lua grows a stack for those, and the addresses that this shifts decide the order of `pairs`. */
  observeProgress(listener: (() => void) | undefined): void {
    this.onProgress = listener;
    this.heap.setWord(FUEL, 0);
  }

  /** Accounts for work done outside the interpreter's loops, so that the time limit is checked often enough. */
  burn(fuel: number): void {
    // An observer must hear evenly from all code, and not mostly from what follows such work.
    if (this.onProgress) this.enforceDeadline();
    else this.heap.setWord(FUEL, Math.max(this.heap.word(FUEL) - fuel, 0));
  }

  /** Has the running thread stop at its next instruction. The first failure is the one reported. */
  fail(error: unknown): void {
    if (!this.failure) {
      this.failure = { error };
      this.abandonAt = performance.now() + GRACE_MILLISECONDS;
    }
    this.interrupt(this.thread);
  }

  /** Turns whatever JavaScript threw inside a C function into a failure. Lua's own errors pass through. */
  failIn(L: Thread, thrown: unknown): never {
    if (thrown === LONGJMP) throw thrown;
    if (!this.failure) this.fail(this.explain(thrown));
    return this.unwind(L);
  }

  /** Raises an error that no handler sees; its value is whatever tops the stack. */
  unwind(L: Thread): never {
    this.lineIsStale = false;
    this.heap.setWord(L + THREAD_ERROR_HANDLER, 0);
    return this.c.lua_error(L);
  }

  /** Throws the failure, if there is one. It stays in force until the outermost call has been left. */
  throwFailure(): void {
    if (!this.failure) return;
    const { error } = this.failure;
    if (this.depth === 0) {
      this.failure = undefined;
      this.lineIsStale = false;
      this.c.lua_sethook(this.mainThread, 0, 0, 0);
    }
    throw error;
  }

  allocate(size: number): Address {
    const block = this.c.malloc(size);
    if (block === 0) this.throwFailure();
    return block;
  }

  /** Runs in the middle of any C code. */
  private refuel(): void {
    this.heap.setWord(FUEL, this.onProgress ? OBSERVED_TANK : FULL_TANK);
    if (this.depth > 0) this.onProgress?.();
    this.enforceDeadline();
  }

  private enforceDeadline(): void {
    if (this.depth === 0) return;
    if (!this.failure) {
      if (!this.deadline.hasPassed()) return;
      // Reading the frames burns fuel too, and must not come back here.
      this.heap.setWord(FUEL, BOTTOMLESS);
      const frames = this.frames();
      this.heap.setWord(FUEL, FULL_TANK);
      this.lineIsStale = frames[0]?.source !== "=[C]";
      this.fail(timeLimitError(this.limits, frames));
    } else if (performance.now() > this.abandonAt) {
      throw this.failure.error;
    }
  }

  private interrupt(L: Thread): void {
    this.c.lua_sethook(L, this.unwindHook, HOOK_MASK.call | HOOK_MASK.count, 1);
    // Lua turns hooks off inside hooks and finalizers.
    this.heap.bytes[L + THREAD_ALLOWS_HOOK] = 1;
  }

  private runProtected(target: FunctionPointer, L: Thread, data: Address): void {
    this.protectedBodies[target] ??= this.c.__indirect_function_table.get(target);
    const body = this.protectedBodies[target] as ProtectedBody;
    const caller = this.thread;
    this.thread = L;
    if (this.depth++ === 0) this.deadline.reset();
    try {
      if (!this.failure) this.onEnter?.(L);
      body(L, data);
    } catch (thrown) {
      if (thrown !== LONGJMP) this.abandon(L, thrown);
      this.c.setThrew(1, 0);
    } finally {
      this.depth--;
      this.thread = caller;
    }
    if (this.failure) this.interrupt(caller);
  }

  /** An exception tore through C frames. A Lua error in its place lets the protected call tidy the Lua stack. */
  private abandon(L: Thread, thrown: unknown): void {
    try {
      this.failIn(L, thrown);
    } catch (raised) {
      if (raised !== LONGJMP) throw raised;
    }
  }

  private explain(thrown: unknown): unknown {
    if (thrown instanceof LimitError) return thrown;
    const overflowed = thrown instanceof RangeError && thrown.message.includes("call stack");
    return overflowed ? stackLimitError(this.frames()) : thrown;
  }

  private growMemory(needed: number): boolean {
    const ceiling = Math.min(this.limits.memoryMegabytes * MEGABYTE, ADDRESS_SPACE);
    const roomy = Math.min(Math.max(needed, this.heap.bytes.length * 1.125), ceiling);
    if (needed <= ceiling && this.heap.grow(roomy)) return true;
    this.fail(memoryLimitError(this.limits, this.frames()));
    return false;
  }
}
