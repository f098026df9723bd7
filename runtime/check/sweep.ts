import type { Outcome } from "./dynamic/inquiry.ts";
import type { Handover, Job, JobEvents } from "./jobs.ts";
import type { Request } from "./request.ts";
import type { Crew } from "./worker/crew.ts";

/** Runs the jobs that a request calls for, each as soon as what it builds on is known. */
export async function sweep(crew: Crew, request: Request, progress: JobEvents["progress"]): Promise<Outcome> {
  const { stages, locations } = request;
  const jobs: Promise<Outcome>[] = [];

  function start(part: Job["part"], handover?: Handover): void {
    const job = crew.run({ part, request, handover }, { progress, handOver });
    // The loop below sees the failure in its turn.
    job.catch(() => {});
    jobs.push(job);
  }

  function handOver(handover: Handover): void {
    if (handover.values.length > 0 && request.maxOptionValues > 0) start("options", handover);
    const needsClient = stages.some((stage) => stage === "static" || stage === "load" || stage === "client");
    if (handover.role === "server" && needsClient) start("client", handover);
  }

  if (locations.includes("forest") || stages.some((stage) => stage !== "live")) start("forest");
  if (locations.includes("cave") && stages.includes("live")) start("cave");
  const outcomes: Outcome[] = [];
  for (const job of jobs) outcomes.push(await job);
  return {
    faults: outcomes.flatMap(({ faults }) => faults),
    unknownPrefabs: outcomes.flatMap(({ unknownPrefabs }) => unknownPrefabs),
    notes: outcomes.flatMap(({ notes }) => notes),
    counts: outcomes.flatMap(({ counts }) => counts),
  };
}
