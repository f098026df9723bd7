import { TICK_SECONDS } from "../engine/clock.ts";

/** After this long the loop yields, so that input and saves are still served when the world cannot keep up. */
const LONGEST_BURST_MS = 20;
/** Time lost beyond this is given up, so that the world does not race after a stall. */
const LONGEST_DEBT_MS = 100;

/** Calls `tick` at the game's rate times a speed. */
export class Pacer {
  speed = 1;
  private timer: NodeJS.Timeout | undefined;
  private due = 0;

  constructor(private readonly tick: () => void) {}

  start(): void {
    if (this.timer) return;
    this.due = performance.now();
    this.schedule();
  }

  stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private schedule(): void {
    this.timer = setTimeout(() => this.burst(), Math.max(0, this.due - performance.now()));
  }

  private burst(): void {
    const { timer } = this;
    const began = performance.now();
    this.due = Math.max(this.due, began - LONGEST_DEBT_MS);
    do {
      this.due += (TICK_SECONDS * 1000) / this.speed;
      this.tick();
      // The tick may have stopped the loop, or even started it again.
      if (this.timer !== timer) return;
    } while (this.due <= performance.now() && performance.now() - began < LONGEST_BURST_MS);
    this.schedule();
  }
}
