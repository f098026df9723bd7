import { EventEmitter } from "node:events";
import { ScriptError } from "../errors/script-error.ts";
import { readBinaryFile } from "../files/read-text-file.ts";
import { decodeSource } from "../files/source-encoding.ts";
import { InputError } from "../input-error.ts";
import type { LocatedNotice } from "../plain-host.ts";
import { Reloader } from "../reload/reloader.ts";
import type { ReloadReport } from "../reload/report.ts";
import type { Bytes } from "../vm/vm.ts";
import type { WorldHost, WorldHostOptions } from "../world.ts";
import { applyInput, carryConsole, type Input, type Outcome, runLua } from "./inputs.ts";
import { Pacer } from "./pacer.ts";

export interface SessionOptions {
  /** Asked again at each reload, so that it can find new mods and settings. */
  readonly world: () => WorldHostOptions;
  /** A character who joins at the origin, then a Lua file that runs, whenever the world starts from the beginning. */
  readonly player?: string;
  readonly script?: string;
}

export interface Failure {
  readonly during: "tick" | "reload" | "start";
  readonly error: ScriptError | InputError;
}

export interface RecordedInput {
  /** It was given after this many ticks of the session. */
  readonly tick: number;
  readonly input: Input;
  readonly outcome: Outcome;
  readonly error?: ScriptError | InputError;
}

export interface SessionEvents {
  /** After each tick. A listener may call `pause`, and no further tick runs. */
  tick: [];
  print: [line: Bytes];
  notice: [notice: LocatedNotice];
  input: [record: RecordedInput];
  reload: [report: ReloadReport];
  failure: [failure: Failure];
  /** `paused`, `speed` or `failure` has changed. */
  status: [];
  /** `world` is another one, or has been rewound. `guids` leads from each entity that carried over to its new self. */
  replaced: [guids: ReadonlyMap<number, number>];
}

/** A world that runs in real time and takes orders. It starts paused and empty: listen, then `begin` and `resume`. */
export class Session extends EventEmitter<SessionEvents> {
  /** Everything that the user did since the world started from the beginning. */
  readonly inputs: RecordedInput[] = [];
  paused = true;
  /** The error on show, until a good save or `resume` clears it. */
  failure: Failure | undefined;
  private reloader!: Reloader;
  /** The error in a tick that paused the world, which a good save resumes. */
  private halt: Failure | undefined;
  /** Why the mods or the settings could not even be listed, the last time that was tried. */
  private unreadable: string | undefined;
  private crossing: { guids: ReadonlyMap<number, number>; lost: readonly string[] } | undefined;
  private readonly pacer = new Pacer(() => this.tickOnce());

  constructor(readonly options: SessionOptions) {
    super();
  }

  /** Never keep it: a full reload or a restart replaces it. */
  get world(): WorldHost {
    return this.reloader.world;
  }

  /** Ticks since the beginning. The engine's own count starts again at each full reload. */
  get tick(): number {
    return this.reloader.tick;
  }

  get speed(): number {
    return this.pacer.speed;
  }

  /** The GUID of the entity that `c_select` or a `select` input chose. */
  get selected(): number | undefined {
    return this.world.askHost("console", "selected") as number | undefined;
  }

  /** Starts the world from the beginning, on the files as they are now. If that throws, nothing has changed. */
  begin(): void {
    const readOptions = (): WorldHostOptions => ({
      ...this.options.world(),
      onPrint: (line) => this.emit("print", line),
      onNotice: (notice) => this.emit("notice", notice),
    });
    const reloader = new Reloader(readOptions, (old, world, guids) => {
      this.crossing = { guids, lost: carryConsole(old, world, guids) };
    });
    try {
      reloader.byHand(() => this.setScene(reloader.world));
      reloader.world.engine.resetRequested = false;
    } catch (error) {
      reloader.world.dispose();
      throw error;
    }
    this.reloader?.world.dispose();
    this.reloader = reloader;
    this.inputs.length = 0;
    this.emit("replaced", new Map());
    this.recover();
  }

  pause(): void {
    this.pacer.stop();
    this.paused = true;
    this.emit("status");
  }

  resume(): void {
    if (this.failure?.during === "tick") this.failure = undefined;
    this.halt = undefined;
    this.paused = false;
    this.pacer.start();
    this.emit("status");
  }

  /** Pauses, then runs ticks at once, stopping early at an error. */
  step(ticks = 1): void {
    this.pause();
    for (let left = ticks; left > 0 && this.tickOnce(); left--);
  }

  setSpeed(speed: number): void {
    if (!(speed > 0 && Number.isFinite(speed))) throw new InputError(`A speed must be above 0, not ${speed}.`);
    this.pacer.speed = speed;
    this.emit("status");
  }

  /** The one way in for whatever a user does to the world. A failed input is recorded too: it may have had effects. */
  perform(input: Input): RecordedInput {
    const { tick } = this;
    let record: RecordedInput;
    try {
      record = { tick, input, outcome: this.reloader.byHand(() => applyInput(this.world, input)) };
    } catch (error) {
      record = { tick, input, outcome: {}, error: usersError(error) };
    }
    this.inputs.push(record);
    this.emit("input", record);
    this.resetIfAsked();
    return record;
  }

  /** The folders whose files the world runs. */
  folders(): string[] {
    return this.reloader.folders;
  }

  /** Whether `reload` has anything new to do. */
  look(): ReturnType<Reloader["look"]> {
    try {
      const news = this.reloader.look();
      return this.unreadable !== undefined && news === "nothing" ? "saved" : news;
    } catch (error) {
      return usersError(error).message === this.unreadable ? "nothing" : "maybe-saving";
    }
  }

  /** Applies what has been saved. It ends in a `reload` or a `failure` event. */
  reload(): void {
    let report: ReloadReport;
    try {
      this.unreadable = undefined;
      report = this.reloader.reload();
    } catch (error) {
      if (error instanceof InputError && this.look() === "maybe-saving") this.unreadable = error.message;
      this.fail("reload", error);
      return;
    }
    const { guids, lost = [] } = this.crossing ?? {};
    this.crossing = undefined;
    if (guids) this.emit("replaced", guids);
    const notes = lost.length > 0 ? [`these globals held code, so they did not carry over: ${lost.join(", ")}`] : [];
    this.emit("reload", { ...report, warnings: [...report.warnings, ...notes] });
    if (report.kind === "none") this.show(this.halt);
    else this.recover();
    if (report.refused) this.fail("reload", report.refused);
  }

  /** The function that it returns rewinds to this moment. It throws `InputError` after a full reload or `begin`. */
  snapshot(): () => void {
    const { reloader } = this;
    const inputs = [...this.inputs];
    const restore = reloader.snapshot();
    return () => {
      if (reloader !== this.reloader) throw new InputError("A snapshot cannot be restored after a restart.");
      restore();
      this.inputs.splice(0, Infinity, ...inputs);
      this.emit("replaced", new Map([...this.world.engine.entities.keys()].map((guid) => [guid, guid])));
    };
  }

  close(): void {
    this.pacer.stop();
    this.reloader?.world.dispose();
  }

  private setScene(world: WorldHost): void {
    const { player, script } = this.options;
    if (player !== undefined) world.addPlayer(player);
    if (script !== undefined) runLua(world, decodeSource(readBinaryFile(script)), script);
  }

  private tickOnce(): boolean {
    try {
      this.reloader.tickOnce();
    } catch (error) {
      this.pause();
      this.fail("tick", error);
      return false;
    }
    this.emit("tick");
    this.resetIfAsked();
    return true;
  }

  private resetIfAsked(): void {
    if (!this.world.engine.resetRequested) return;
    this.world.engine.resetRequested = false;
    try {
      this.begin();
    } catch (error) {
      this.fail("start", error);
    }
  }

  private fail(during: Failure["during"], error: unknown): void {
    const failure = { during, error: usersError(error) };
    if (during === "tick") this.halt = failure;
    this.show(failure);
    this.emit("failure", failure);
  }

  private show(failure: Failure | undefined): void {
    this.failure = failure;
    this.emit("status");
  }

  private recover(): void {
    this.show(undefined);
    if (this.halt) this.resume();
  }
}

function usersError(error: unknown): ScriptError | InputError {
  if (error instanceof ScriptError || error instanceof InputError) return error;
  throw error;
}
