import type { Session } from "../dev/session.ts";
import { TICKS_PER_SECOND } from "../engine/clock.ts";
import { ScriptError } from "../errors/script-error.ts";
import { InputError } from "../input-error.ts";
import { Breakpoints } from "./breakpoints.ts";
import type { Command } from "./commands.ts";
import { Feed } from "./feed.ts";
import { guidOf, nameOf } from "./history/entity-name.ts";
import { History } from "./history/history.ts";
import { saveSpec } from "./history/save-spec.ts";
import { Log } from "./log.ts";
import type { Status } from "./protocol.ts";
import { InspectorServer } from "./server.ts";

const CHANGES = ["tick", "input", "reload", "failure", "status", "replaced"] as const;

/** The page's side of a live session. Make it before the session begins, so that it hears everything. */
export class Inspector {
  readonly server: InspectorServer;
  private readonly log: Log;
  private readonly feed: Feed;
  private readonly history: History;
  private readonly breakpoints: Breakpoints;
  private busy: string | undefined;

  constructor(private readonly session: Session) {
    this.log = new Log(session);
    this.feed = new Feed(session, this.log, () => this.status());
    this.history = new History(session);
    this.breakpoints = new Breakpoints(session);
    this.server = new InspectorServer({
      subscribe: (stream) => {
        this.history.keepsCheckpoints = true;
        this.feed.subscribe(stream);
      },
      obey: (command) => this.obey(command),
    });
    for (const event of CHANGES) session.on(event, () => this.feed.refresh());
    session.on("tick", () => this.pauseAtBreakpoint());
    session.on("replaced", (guids) => this.breakpoints.carryOver((guid) => guids.get(guid)));
  }

  close(): void {
    this.feed.close();
    this.server.close();
  }

  private async obey(command: Command): Promise<void> {
    const { session } = this;
    if (this.busy !== undefined) throw new InputError(`Wait a moment. ${this.busy}.`);
    switch (command.kind) {
      case "pause":
        return session.pause();
      case "resume":
        return session.resume();
      case "step":
        return session.step();
      case "speed":
        return session.setSpeed(command.speed);
      case "toggle-breakpoint":
        this.breakpoints.toggle({ on: command.on, guid: command.guid, name: command.name });
        return this.feed.refresh();
      case "rewind":
        return this.whileBusy("Rewinding", () => this.rewind(command.tick));
      case "save-spec":
        return this.whileBusy("Running the new spec", async () => {
          const { kind, text } = await saveSpec(session, this.history.deeds, command.title);
          this.log.add(kind, text);
        });
      case "select":
        return void session.perform({ kind: "select", guid: command.guid });
      default:
        return void session.perform(command);
    }
  }

  private async rewind(tick: number): Promise<void> {
    const { session, breakpoints } = this;
    const seconds = (ticks: number): string => (ticks / TICKS_PER_SECOND).toFixed(1);
    const { list } = breakpoints;
    const names = new Map(list.map(({ guid }) => [guid, nameOf(session.world.engine, guid)]));
    const selected = nameOf(session.world.engine, session.selected ?? Number.NaN);
    this.log.muted = true;
    try {
      await this.history.rewind(tick, () => {
        this.busy = `Rewinding: ${seconds(session.tick)} of ${seconds(tick)} s`;
      });
    } finally {
      this.log.muted = false;
    }
    breakpoints.carryOver((guid) => guidOf(session.world.engine, names.get(guid)), list);
    session.perform({ kind: "select", guid: guidOf(session.world.engine, selected) ?? session.selected });
    this.log.add("note", `Rewound to ${seconds(session.tick)} s.`);
  }

  private async whileBusy(doing: string, work: () => Promise<void>): Promise<void> {
    this.busy = doing;
    this.session.pause();
    try {
      await work();
    } finally {
      this.busy = undefined;
      this.feed.refresh();
    }
  }

  private pauseAtBreakpoint(): void {
    const hit = this.busy === undefined ? this.pollBreakpoints() : undefined;
    if (hit === undefined) return;
    this.log.add("note", `Paused: ${hit}.`);
    this.session.pause();
  }

  private pollBreakpoints(): string | undefined {
    try {
      return this.breakpoints.poll();
    } catch (error) {
      if (error instanceof ScriptError) return `a breakpoint could not be read: ${error.details.reason}`;
      throw error;
    }
  }

  private status(): Status {
    const { world, tick, paused, speed, failure } = this.session;
    const mods = world.mods.map(({ name }) => name).join(", ") || "No mods";
    const scripts = world.library.kind === "game" ? "the game's scripts" : "built-in library";
    return {
      about: `${mods} · ${scripts} · ${world.vm.name} · seed ${world.engine.seed}`,
      tick,
      paused,
      speed,
      failure: failure?.error.message,
      breakpoints: this.breakpoints.list,
      busy: this.busy,
    };
  }
}
