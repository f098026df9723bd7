import { parentPort } from "node:worker_threads";
import { InputError } from "../../input-error.ts";
import { type Job, runJob } from "../jobs.ts";
import type { WorkerMessage } from "./crew.ts";

function send(message: WorkerMessage): void {
  parentPort?.postMessage(message);
}

parentPort?.on("message", (job: Job) => {
  try {
    const outcome = runJob(job, {
      progress: (stage, detail) => send({ type: "progress", stage, detail }),
      handOver: (handover) => send({ type: "handover", handover }),
    });
    send({ type: "done", outcome });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    send({ type: "bad-input", message: error.message });
  }
});
