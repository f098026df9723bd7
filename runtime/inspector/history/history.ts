import { setImmediate as yieldToEvents } from "node:timers/promises";
import type { Input } from "../../dev/inputs.ts";
import type { RecordedInput, Session } from "../../dev/session.ts";
import { InputError } from "../../input-error.ts";
import { Checkpoints } from "./checkpoints.ts";
import { type EntityName, guidOf, nameOf } from "./entity-name.ts";

export interface Deed extends RecordedInput {
  /** The entity that the input was done to. */
  readonly subject?: EntityName;
}

const TICKS_BETWEEN_YIELDS = 30;

/** What the user did to a session, and the way back to an earlier moment. */
export class History {
  private readonly subjects = new WeakMap<RecordedInput, EntityName | undefined>();
  private readonly checkpoints = new Checkpoints();
  private restoring = false;
  /** They cost memory, which is wasted until someone opens the page. */
  keepsCheckpoints = false;

  constructor(private readonly session: Session) {
    session.on("input", (record) => {
      const guid = "guid" in record.input ? record.input.guid : undefined;
      if (guid !== undefined) this.subjects.set(record, nameOf(session.world.engine, guid));
    });
    session.on("tick", () => this.keepsCheckpoints && this.checkpoints.takeIfDue(session));
    session.on("reload", () => this.checkpoints.clear());
    session.on("replaced", () => this.restoring || this.checkpoints.clear());
  }

  get deeds(): Deed[] {
    return this.session.inputs.map((record) => ({ ...record, subject: this.subjects.get(record) }));
  }

  /** Plays the inputs again from a snapshot, or else from the seed, and forgets what came after. */
  async rewind(tick: number, onProgress: () => void): Promise<void> {
    const { session, deeds } = this;
    if (tick > session.tick) throw new InputError("That moment has not come yet.");
    const checkpoint = this.checkpoints.backTo(tick);
    this.restoring = checkpoint !== undefined;
    if (checkpoint) checkpoint.restore();
    else session.begin();
    this.restoring = false;
    // Resuming drops the error of a tick that has now not happened.
    session.resume();
    session.pause();

    for (const deed of deeds.slice(checkpoint?.inputs ?? 0).filter((each) => each.tick <= tick)) {
      if (!(await this.runUntil(deed.tick, onProgress))) return;
      const input = this.retargeted(deed);
      if (input) session.perform(input);
    }
    await this.runUntil(tick, onProgress);
  }

  /** False if an error stopped the world on the way. */
  private async runUntil(tick: number, onProgress: () => void): Promise<boolean> {
    const { session } = this;
    while (session.tick < tick && session.failure?.during !== "tick") {
      session.step(Math.min(tick - session.tick, TICKS_BETWEEN_YIELDS));
      onProgress();
      await yieldToEvents();
    }
    return session.tick === tick;
  }

  private retargeted({ input, subject }: Deed): Input | undefined {
    if (!("guid" in input) || input.guid === undefined) return input;
    const guid = guidOf(this.session.world.engine, subject);
    return guid === undefined ? undefined : { ...input, guid };
  }
}
