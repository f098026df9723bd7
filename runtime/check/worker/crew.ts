import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { InputError } from "../../input-error.ts";
import type { Outcome } from "../dynamic/inquiry.ts";
import type { Handover, Job, JobEvents } from "../jobs.ts";
import type { StageName } from "../request.ts";

export type WorkerMessage =
  | { readonly type: "progress"; readonly stage: StageName; readonly detail: string }
  | { readonly type: "handover"; readonly handover: Handover }
  | { readonly type: "done"; readonly outcome: Outcome }
  | { readonly type: "bad-input"; readonly message: string };

/** There are seldom more jobs at once, and a world of the game's scripts takes half a gigabyte. */
const MOST_WORKERS = 4;

/** Worker threads that take jobs in the order given. */
export class Crew {
  private readonly workers: Worker[] = [];
  private readonly idle: Worker[] = [];
  private readonly waiting: ((worker: Worker) => void)[] = [];

  async run(job: Job, events: JobEvents): Promise<Outcome> {
    const worker = this.idle.pop() ?? this.hire() ?? (await new Promise<Worker>((take) => this.waiting.push(take)));
    const outcome = await new Promise<Outcome>((resolve, reject) => {
      worker.removeAllListeners("message").removeAllListeners("error").on("error", reject);
      worker.on("message", (message: WorkerMessage) => {
        if (message.type === "progress") events.progress(message.stage, message.detail);
        else if (message.type === "handover") events.handOver(message.handover);
        else if (message.type === "done") resolve(message.outcome);
        else reject(new InputError(message.message));
      });
      worker.postMessage(job);
    });
    (this.waiting.shift() ?? ((free) => this.idle.push(free)))(worker);
    return outcome;
  }

  async dismiss(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }

  private hire(): Worker | undefined {
    if (this.workers.length >= Math.min(availableParallelism(), MOST_WORKERS)) return undefined;
    const entry = new URL(import.meta.url.endsWith(".ts") ? "./from-sources.mjs" : "./main.js", import.meta.url);
    const worker = new Worker(entry, { execArgv: [] });
    this.workers.push(worker);
    return worker;
  }
}
