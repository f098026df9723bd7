/** Whether worlds leave anything behind. */
import { type Figure, round } from "./figure.ts";
import { megabytesInUse } from "./meters.ts";
import { BUILT_IN, newWorld } from "./worlds.ts";

/** By then V8 has compiled what it is going to. */
const SETTLED = 100;
const WORLDS = 1000;

export async function* disposal(): AsyncIterable<Figure> {
  for (const setup of BUILT_IN) {
    let early = 0;
    for (let seed = 1; seed <= WORLDS; seed++) {
      const world = newWorld(setup, { seed });
      world.evaluate('SpawnPrefab("rabbit")');
      world.advance(0.2);
      world.dispose();
      if (seed === SETTLED) early = await megabytesInUse();
    }
    const late = await megabytesInUse();
    yield {
      work: `${WORLDS} worlds made and disposed, ${setup.name}`,
      value: late / early,
      unit: "times the memory",
      target: { atMost: 1.1 },
      detail: `${round(late)} MB against ${round(early)} MB after ${SETTLED}; ${round(process.memoryUsage.rss() / 2 ** 20)} MB resident`,
    };
  }
}
