import { raise } from "../execution/failure.ts";
import { lessThan } from "../execution/metamethods.ts";
import { invoke } from "../execution/stack.ts";
import { stateOf } from "../execution/state.ts";
import type { Table, Thread, Value } from "../internals.ts";
import { getItem, lengthOf, setItem } from "../values/table.ts";
import { copyOf, isTruthy } from "../values/value.ts";
import { checkFunction, checkTable, isAbsent } from "./checks.ts";

const WORK_PER_COMPARISON = 30;

export function sort(L: Thread): number {
  const items = checkTable(L, 1);
  const comparator = isAbsent(L, 2) ? undefined : checkFunction(L, 2);
  const { guard } = stateOf(L);
  const precedes = (left: Value, right: Value): boolean => {
    guard.spend(L, WORK_PER_COMPARISON);
    return comparator ? isTruthy(invoke(L, comparator, [left, right])) : lessThan(L, left, right);
  };
  new Sorter(L, items, precedes).sort(1, lengthOf(items));
  return 0;
}

/**
 * A quicksort that makes the comparisons and swaps that Lua 5.1 makes. The sort is not stable, and scripts can see
 * where ties end up, so any other algorithm would give a different run on the two VMs.
 */
class Sorter {
  constructor(
    private readonly L: Thread,
    private readonly items: Table,
    private readonly precedes: (left: Value, right: Value) => boolean,
  ) {}

  sort(first: number, last: number): void {
    let [low, high] = [first, last];
    while (low < high) {
      const middle = (low + high) >>> 1;
      this.order(low, high);
      if (high - low > 1 && !this.order(low, middle)) this.order(middle, high);
      if (high - low <= 2) return;
      const split = this.partition(low, middle, high);
      // Recursing only into the smaller side bounds the depth.
      if (split - low < high - split) {
        this.sort(low, split - 1);
        low = split + 1;
      } else {
        this.sort(split + 1, high);
        high = split - 1;
      }
    }
  }

  /** Swaps two items if they are out of order, and says whether it did. */
  private order(earlier: number, later: number): boolean {
    const isReversed = this.precedes(getItem(this.items, later), getItem(this.items, earlier));
    if (isReversed) this.swap(earlier, later);
    return isReversed;
  }

  /** Returns the final place of the item at `middle`. The ends of the range are already on their proper sides. */
  private partition(low: number, middle: number, high: number): number {
    const { items } = this;
    const pivot = copyOf(getItem(items, middle));
    const parked = high - 1;
    this.swap(middle, parked);
    let [up, down] = [low, parked];
    for (;;) {
      while (this.precedes(getItem(items, ++up), pivot)) if (up > high) this.refuse();
      while (this.precedes(pivot, getItem(items, --down))) if (down < low) this.refuse();
      if (down < up) break;
      this.swap(up, down);
    }
    this.swap(parked, up);
    return up;
  }

  private swap(one: number, other: number): void {
    const held = copyOf(getItem(this.items, one));
    setItem(this.items, one, getItem(this.items, other));
    setItem(this.items, other, held);
  }

  private refuse(): never {
    return raise(this.L, "invalid order function for sorting");
  }
}
