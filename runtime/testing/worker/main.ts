import { parentPort } from "node:worker_threads";
import type { Job, WorkerMessage } from "../job.ts";
import { runJob } from "./run-job.ts";

const post = (message: WorkerMessage): void => parentPort?.postMessage(message);

parentPort?.on("message", async (job: Job) => post({ type: "done", ...(await runJob(job, post)) }));
