import { ScriptError } from "../../errors/script-error.ts";
import { folderSource } from "../../files/folder-source.ts";
import { InputError } from "../../input-error.ts";
import { PlainHost } from "../../plain-host.ts";
import { isInside } from "../display-path.ts";
import type { Job, JobEnd, WorkerMessage } from "../job.ts";
import type { Failure } from "../results.ts";
import { failureFrom } from "./failure.ts";
import { freshHost } from "./host-cache.ts";
import { observeInputs, observeLines } from "./observe.ts";
import { planFor } from "./plan.ts";
import { Session } from "./session.ts";
import { SpecHost, sessionOutput } from "./spec-host.ts";

/** Thrown through Lua, which cannot catch it, when a spec requires `sim`. */
class WorldWanted extends Error {}

/** Runs a file as plain Lua until it asks for a world; then it starts again, in worlds. */
export async function runJob(job: Job, post: (message: WorkerMessage) => void): Promise<JobEnd> {
  const session = new Session(job, post);
  session.inputs.add(job.file.path);
  let crash: Failure | undefined;
  try {
    if (job.inWorld || runPlain(session) === "world wanted") {
      post({ type: "world" });
      (await import("./run-in-worlds.ts")).runInWorlds(session);
    }
  } catch (error) {
    if (error instanceof ScriptError) crash = failureFrom(error.details, session, session.host);
    else if (error instanceof InputError) crash = { kind: "error", message: error.message, stack: [] };
    else throw error;
  }
  const coverage = job.settings.coverage ? session.coverage : undefined;
  return { crash, seed: session.seed, inputs: [...session.inputs], coverage };
}

function runPlain(session: Session): "world wanted" | undefined {
  const { file, settings, from } = session.job;
  const { vm, game, seed, limits } = settings.world;
  // busted finds modules from the working folder, which may lie above the project's.
  const roots = new Set([file.project.root, ...(isInside(settings.cwd, file.path) ? [settings.cwd] : [])]);
  const folders = [...roots].map((path) => ({ at: "", path }));
  const options = { vm: vm ?? (game === undefined ? "fengari" : "lua51"), seed, limits };

  function boot(): SpecHost {
    const mounts = folders.map(({ at, path }) => ({ at, source: folderSource(path) }));
    const host = new PlainHost({ ...options, ...sessionOutput, mounts, namesFilesAsLuaDoes: true });
    observeInputs(host, folders);
    if (settings.coverage) observeLines(host, folders);
    return host.guard(() => new SpecHost(host, { need_world: wantWorld }));
  }

  const plan = planFor(session.job, false, from);
  try {
    freshHost(session, JSON.stringify([options, folders, file.project]), plan, boot)?.run(plan);
    return undefined;
  } catch (error) {
    if (error instanceof WorldWanted) return "world wanted";
    throw error;
  }
}

function wantWorld(): never {
  throw new WorldWanted();
}
