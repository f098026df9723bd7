import { terminalSafe } from "../../terminal-safe.ts";
import type { Fault } from "../findings.ts";
import type { Request, StageName } from "../request.ts";
import { ModSource } from "../source/mod-source.ts";
import { acceptableModinfo, type ModinfoReview, reviewModinfo } from "../static/modinfo.ts";
import { type Repair, Repairs } from "./repairs.ts";

/** What one job found, as plain data. */
export interface Outcome {
  readonly faults: Fault[];
  /** The names given with `--prefab` that are no prefab. */
  readonly unknownPrefabs: string[];
  readonly notes: { readonly stage: StageName; readonly text: string; readonly isShortfall: boolean }[];
  readonly counts: { readonly stage: StageName; readonly noun: string; readonly count: number }[];
}

/** One job's view of the mods, and its record of what it finds. */
export class Inquiry {
  readonly outcome: Outcome = { faults: [], unknownPrefabs: [], notes: [], counts: [] };
  readonly mods: readonly ModSource[];
  readonly repairs: Repairs;
  private readonly reviews = new Map<string, ModinfoReview>();
  private deadline = Number.POSITIVE_INFINITY;

  constructor(
    readonly request: Request,
    readonly progress: (stage: StageName, detail: string) => void,
    repairs: readonly Repair[] = [],
  ) {
    this.mods = request.mods.map((folder) => new ModSource(folder));
    this.repairs = new Repairs(repairs);
    for (const mod of this.mods) {
      const review = reviewModinfo(mod, request.world);
      this.reviews.set(mod.name, review);
      const substitute = acceptableModinfo(mod, review);
      if (substitute) this.repairs.substitute(mod, "modinfo.lua", substitute);
    }
  }

  mod(name: string): ModSource {
    return this.mods.find((mod) => mod.name === name) as ModSource;
  }

  modinfo(name: string): ModinfoReview {
    return this.reviews.get(name) as ModinfoReview;
  }

  /** The mods that the game loads on a server, or on a client. */
  modsOn(role: "server" | "client"): ModSource[] {
    return this.mods.filter(({ name }) => {
      const { client_only_mod: clientOnly, all_clients_require_mod: forAll } = this.modinfo(name).fields;
      return role === "server" ? !clientOnly : clientOnly || forAll;
    });
  }

  wants(stage: StageName): boolean {
    return this.request.stages.includes(stage);
  }

  add(fault: Fault): void {
    this.outcome.faults.push(fault);
  }

  log(line: string): void {
    if (this.request.verbose) process.stderr.write(`${terminalSafe(line)}\n`);
  }

  note(stage: StageName, text: string): void {
    this.outcome.notes.push({ stage, text, isShortfall: false });
  }

  /** Tells of work that the stage left undone. */
  shortfall(stage: StageName, text: string): void {
    this.outcome.notes.push({ stage, text, isShortfall: true });
  }

  count(stage: StageName, noun: string, count: number): void {
    this.outcome.counts.push({ stage, noun, count });
  }

  startBudget(): void {
    this.deadline = performance.now() + this.request.budgetSeconds * 1000;
  }

  /** Notes the shortfall when the answer is no. */
  hasTimeFor(stage: StageName, work: string): boolean {
    if (performance.now() < this.deadline) return true;
    this.shortfall(stage, `Not all ${work} fitted in ${this.request.budgetSeconds} s; --budget allows more.`);
    return false;
  }
}
