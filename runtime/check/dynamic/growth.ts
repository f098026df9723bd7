import type { LuaData } from "../../vm/vm.ts";
import { type Place, placeKey } from "../findings.ts";
import type { Bench } from "./bench.ts";
import { placeOfSite } from "./locate.ts";

const SAMPLES = 24;
const QUARTERS = 4;
/** So many from one line settle the matter, and more would only slow the check. */
const FLOOD = { tasks: 400, entities: 600 };
/** The least rise in every quarter of the day that counts as growth. */
const STEADY_RISE = { tasks: 3, entities: 6 };
/** One entity has no use for so many pending tasks from one line, even if they do expire. */
const HOARD_OF_TASKS = 100;

interface Series {
  readonly what: "tasks" | "entities";
  readonly place: Place;
  readonly counts: number[];
}

/** Lets time pass, and reports each line of a mod whose tasks or entities pile up. */
export function watchGrowth(bench: Bench, seconds: number, pass: (seconds: number) => void): void {
  const { world, inquiry, scene } = bench;
  const series = new Map<string, Series>();
  const isFlood = ({ what, counts }: Series) => (counts.at(-1) ?? 0) >= FLOOD[what];
  let sample = 0;
  world.askHost("check/growth", "start");
  while (sample < SAMPLES && ![...series.values()].some(isFlood)) {
    pass(seconds / SAMPLES);
    sample++;
    for (const { what, site, count } of world.askHost("check/growth", "sample") as {
      what: Series["what"];
      site: LuaData;
      count: number;
    }[]) {
      const place = placeOfSite(site) as Place;
      const key = `${what} ${placeKey(place)}`;
      if (!series.has(key)) series.set(key, { what, place, counts: Array(sample).fill(0) });
      series.get(key)?.counts.push(count);
    }
  }
  world.askHost("check/growth", "stop");

  for (const one of series.values()) {
    const { what, place, counts } = one;
    const peak = Math.max(...counts);
    if (!isFlood(one) && !risesSteadily(one) && !(what === "tasks" && peak >= HOARD_OF_TASKS)) continue;
    const span = `${(sample * seconds) / SAMPLES} s`;
    const message =
      what === "tasks"
        ? `Tasks started here pile up: one entity had ${peak} pending within ${span}. Cancel the old task before starting another.`
        : `Entities spawned here pile up: ${peak} were alive after ${span}, and the number was still rising. Cap or remove them.`;
    inquiry.add({ severity: "error", kind: "leak", message, place, scene });
    if (isFlood(one)) inquiry.repairs.propose(inquiry.mod(place.mod), place, false);
  }
}

function risesSteadily({ what, counts }: Series): boolean {
  const marks = counts.filter((_, index) => index % (SAMPLES / QUARTERS) === 0);
  return (
    marks.length > QUARTERS && marks.slice(1).every((count, index) => count - (marks[index] ?? 0) >= STEADY_RISE[what])
  );
}
