import type { StackFrame } from "../vm.ts";
import type { Address, CApi, Thread } from "./c-api.ts";
import type { Heap } from "./heap.ts";
import { DEBUG_LINE, DEBUG_NAME, DEBUG_SIZE, DEBUG_SOURCE, DEBUG_WHAT } from "./layout.ts";

/** Finding a level takes time in proportion to its depth, and tail calls can make millions of levels. */
const MAX_LEVELS = 1000;
const QUERY = "Snl\0";

/** Reads a thread's calls without allocating in Lua, so that it also works when memory has run out. */
export class CallStack {
  private readonly record: Address;
  private readonly query: Address;

  constructor(
    private readonly c: CApi,
    private readonly heap: Heap,
  ) {
    this.record = c.malloc(DEBUG_SIZE);
    this.query = c.malloc(QUERY.length);
    heap.write(this.query, QUERY);
  }

  frames(L: Thread): StackFrame[] {
    const frames: StackFrame[] = [];
    for (let level = 0; level < MAX_LEVELS && this.describe(L, level); level++) {
      if (this.text(DEBUG_WHAT) === "tail") continue;
      const line = this.heap.word(this.record + DEBUG_LINE);
      const name = this.text(DEBUG_NAME);
      frames.push({ source: this.text(DEBUG_SOURCE), ...(line >= 0 && { line }), ...(name && { name }) });
    }
    return frames;
  }

  private describe(L: Thread, level: number): boolean {
    return this.c.lua_getstack(L, level, this.record) !== 0 && this.c.lua_getinfo(L, this.query, this.record) !== 0;
  }

  private text(field: number): string {
    const start = this.heap.word(this.record + field);
    return start === 0 ? "" : this.heap.cString(start);
  }
}
