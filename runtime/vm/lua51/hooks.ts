import type { Bytes } from "../vm.ts";
import { type Address, type FunctionPointer, HOOK_MASK, type Thread } from "./c-api.ts";
import { pointerToHook } from "./callbacks.ts";
import {
  DEBUG_LINE,
  FRAME_FUNCTION,
  LUA_CLOSURE_PROTOTYPE,
  PROTOTYPE_SOURCE,
  THREAD_FRAME,
  THREAD_HOOK_MASK,
} from "./layout.ts";
import type { Machine } from "./machine.ts";

type LineListener = (line: number) => void;
export type LineObserver = (source: Bytes) => LineListener | undefined;

/** A thread has one hook, so while the host observes, a hook set by a script does not last. */
export class Hooks {
  private readonly pointer: FunctionPointer;
  private lines: LineObserver | undefined;
  private readonly listeners = new Map<Bytes, LineListener | undefined>();

  constructor(private readonly machine: Machine) {
    this.pointer = pointerToHook(machine.c, (L, record) => this.dispatch(L, record));
  }

  observeLines(observer: LineObserver | undefined): void {
    this.lines = observer;
    this.listeners.clear();
    this.machine.onEnter = observer ? (L) => this.install(L) : undefined;
    this.install(this.machine.thread);
  }

  private install(L: Thread): void {
    const mask = this.lines ? HOOK_MASK.line : 0;
    if (this.machine.heap.bytes[L + THREAD_HOOK_MASK] !== mask) this.machine.c.lua_sethook(L, this.pointer, mask, 0);
  }

  private listenerFor(L: Thread): LineListener | undefined {
    const { heap } = this.machine;
    const closure = heap.word(heap.word(heap.word(L + THREAD_FRAME) + FRAME_FUNCTION));
    const source = heap.luaString(heap.word(heap.word(closure + LUA_CLOSURE_PROTOTYPE) + PROTOTYPE_SOURCE));
    if (!this.listeners.has(source)) this.listeners.set(source, this.lines?.(source));
    return this.listeners.get(source);
  }

  private dispatch(L: Thread, record: Address): void {
    const { heap } = this.machine;
    try {
      // A coroutine may still have the hook from when it was last observed.
      if (!this.machine.onEnter) this.install(L);
      else this.listenerFor(L)?.(heap.word(record + DEBUG_LINE));
    } catch (thrown) {
      this.machine.failIn(L, thrown);
    }
  }
}
