import type { Session } from "../../dev/session.ts";
import { TICKS_PER_SECOND } from "../../engine/clock.ts";

export interface Checkpoint {
  readonly tick: number;
  /** How many of the session's inputs came before it. */
  readonly inputs: number;
  restore(): void;
}

const TICKS_BETWEEN = 10 * TICKS_PER_SECOND;
/** A copy of the game's heap takes about 200 MB, and one of the built-in library's a tenth of that. */
const MOST_KEPT = { game: 4, "built-in": 16 };

/** Snapshots of the recent past, which grow sparser with age. */
export class Checkpoints {
  private kept: Checkpoint[] = [];

  takeIfDue(session: Session): void {
    const { world, tick } = session;
    // On Fengari the game's heap is too large to copy while the world runs.
    if (world.library.kind === "game" && world.vm.name === "fengari") return;
    if (tick < (this.kept.at(-1)?.tick ?? -TICKS_BETWEEN) + TICKS_BETWEEN) return;
    if (this.kept.length === MOST_KEPT[world.library.kind]) this.kept.splice(this.leastUseful(tick), 1);
    this.kept.push({ tick, inputs: session.inputs.length, restore: session.snapshot() });
  }

  /** Forgets those after a tick, and gives the latest that is left. */
  backTo(tick: number): Checkpoint | undefined {
    this.kept = this.kept.filter((checkpoint) => checkpoint.tick <= tick);
    return this.kept.at(-1);
  }

  /** A snapshot holds code too, so none outlasts a reload. */
  clear(): void {
    this.kept = [];
  }

  /** The one whose loss leaves the smallest gap for its age. The oldest always stays. */
  private leastUseful(now: number): number {
    const ticks = [...this.kept.map(({ tick }) => tick), now];
    const costs = this.kept.map(
      ({ tick }, index) => ((ticks[index + 1] as number) - (ticks[index - 1] ?? -Infinity)) / (now - tick),
    );
    return costs.indexOf(Math.min(...costs));
  }
}
