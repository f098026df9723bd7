import { Worker } from "node:worker_threads";
import type { Job, WorkerMessage } from "./job.ts";

/** A worker stopped, or was stopped, in the middle of a job. */
export class WorkerLost extends Error {}

/** Only a hang inside one host call gets this far: the limits within the worker come first. */
const GRACE_SECONDS = 5;
const LEAST_SECONDS = 30;
const BOOT_SECONDS = 600;

/** Worker threads that take jobs in the order given. One that is lost is replaced. */
export class Pool {
  private readonly idle: Worker[] = [];
  private readonly busy = new Set<Worker>();
  private readonly waiting: ((worker: Worker) => void)[] = [];
  private closed = false;

  constructor(private readonly size: number) {}

  /** Starts workers ahead of their jobs, since starting takes longer than most spec files. */
  warmUp(count = this.size): void {
    while (this.idle.length + this.busy.size < Math.min(count, this.size)) this.idle.push(this.spawn());
  }

  /** Settles with the job's last message. Rejects with `WorkerLost`. An urgent job goes ahead of those waiting. */
  async run(job: Job, listen: (message: WorkerMessage) => void, urgent = false): Promise<void> {
    const worker = await new Promise<Worker>((take) => {
      this.waiting[urgent ? "unshift" : "push"](take);
      this.dispatch();
    });
    try {
      await supervise(worker, job, listen);
      worker.unref();
      this.idle.push(worker);
    } catch (error) {
      void worker.terminate();
      throw error;
    } finally {
      this.busy.delete(worker);
      // Later, so that a file which goes on after a crash can claim the place.
      setImmediate(() => this.dispatch());
    }
  }

  /** Stops every worker. Jobs that have not started never will. */
  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.idle.splice(0), ...this.busy].map((worker) => worker.terminate()));
  }

  private dispatch(): void {
    while (!this.closed && this.waiting.length > 0 && this.busy.size < this.size) {
      const worker = this.idle.shift() ?? this.spawn();
      worker.ref();
      this.busy.add(worker);
      this.waiting.shift()?.(worker);
    }
  }

  private spawn(): Worker {
    const worker = startWorker();
    worker.unref();
    // An idle worker that dies is forgotten, and its successor's first job reports why.
    worker.on("error", () => {});
    worker.on("exit", () => {
      if (this.idle.includes(worker)) this.idle.splice(this.idle.indexOf(worker), 1);
    });
    return worker;
  }
}

function startWorker(): Worker {
  const fromSources = import.meta.url.endsWith(".ts");
  const entry = new URL(fromSources ? "./worker/from-sources.mjs" : "./worker/main.js", import.meta.url);
  // The parent's flags, such as a test framework's loaders, are not for these threads.
  return new Worker(entry, { execArgv: [] });
}

function supervise(worker: Worker, job: Job, listen: (message: WorkerMessage) => void): Promise<void> {
  return new Promise((resolve, reject) => {
    const { timeout, world } = job.settings;
    let watchdog: NodeJS.Timeout | undefined;

    function expectNewsWithin(seconds: number): void {
      clearTimeout(watchdog);
      watchdog = setTimeout(() => lose(`The test gave no sign of life for ${seconds} s.`), seconds * 1000);
    }

    function onMessage(message: WorkerMessage): void {
      expectNewsWithin(
        message.type === "booting"
          ? BOOT_SECONDS
          : Math.max(timeout, world.limits?.seconds ?? 0, LEAST_SECONDS) + GRACE_SECONDS,
      );
      listen(message);
      if (message.type !== "done") return;
      stopListening();
      resolve();
    }

    const onError = (error: Error) => lose(`The worker thread died: ${error.message}`);
    const onExit = (code: number) => lose(`The worker thread exited with code ${code}.`);

    function lose(reason: string): void {
      stopListening();
      reject(new WorkerLost(reason));
    }

    function stopListening(): void {
      clearTimeout(watchdog);
      worker.off("message", onMessage).off("error", onError).off("exit", onExit);
    }

    worker.on("message", onMessage).on("error", onError).on("exit", onExit);
    expectNewsWithin(BOOT_SECONDS);
    worker.postMessage(job);
  });
}
