import { InputError } from "../../input-error.ts";
import { DEFAULT_SEED } from "../../plain-host.ts";
import type { LuaData } from "../../vm/vm.ts";
import { SnapshotChecker } from "../snapshots/checker.ts";
import { freshHost } from "./host-cache.ts";
import { planFor } from "./plan.ts";
import type { Session } from "./session.ts";
import { bootSpecWorld } from "./spec-world.ts";
import { worldOptionsFor } from "./world-choice.ts";

/** A test's world is found in one world and confirmed in the next. */
const MOST_WORLDS_FOR_ONE_TEST = 3;

/** Gives each test of the session's file a fresh world. A walk runs one test and says where the next must begin. */
export function runInWorlds(session: Session): void {
  // Whatever ran before the file asked for a world runs again.
  session.snapshots = new SnapshotChecker(session.job, session.post);
  let { from } = session.job;
  let wanted: LuaData;
  let attempts = 0;
  for (;;) {
    const options = worldOptionsFor(session.job, wanted);
    session.seed = options.seed ?? DEFAULT_SEED;
    session.worldKey = JSON.stringify(options);
    const plan = planFor(session.job, true, from);
    const handover = freshHost(session, session.worldKey, plan, () => bootSpecWorld(session, options))?.run(plan);
    if (!handover) return;
    // If that world cannot boot, the failure is this node's.
    session.begin(handover);
    attempts = String(handover.position) === String(from) ? attempts + 1 : 1;
    if (attempts > MOST_WORLDS_FOR_ONE_TEST) throw new InputError("sim.world() is given other options on each run.");
    from = handover.position;
    wanted = handover.world;
  }
}
