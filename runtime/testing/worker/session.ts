import { OWN_CHUNK } from "../../errors/diagnosis.ts";
import { noticeText } from "../../errors/notices.ts";
import type { ScriptErrorDetails } from "../../errors/script-error.ts";
import { decodeText } from "../../files/source-encoding.ts";
import type { LocatedNotice, PlainHost } from "../../plain-host.ts";
import { bytesToBuffer, toText } from "../../vm/bytes.ts";
import { LuaError } from "../../vm/errors.ts";
import type { Deadline } from "../../vm/limits.ts";
import type { Bytes, LuaData } from "../../vm/vm.ts";
import { type CoverageData, emptyCoverage } from "../coverage/data.ts";
import type { Job, SpecNode, WorkerMessage } from "../job.ts";
import type { Failure, Scene, Status } from "../results.ts";
import { SnapshotChecker } from "../snapshots/checker.ts";
import { failureFrom } from "./failure.ts";

const MOST_PRINTED_CHARACTERS = 4_000_000;

/** A failure as lua/testing/suite/attempt.lua makes it. */
interface LuaFailure {
  readonly kind: Failure["kind"];
  readonly message: Bytes;
  readonly origin?: number;
  readonly during?: string;
  readonly scene?: Omit<Scene, "seconds">;
}

/** One job in progress. VMs outlive jobs, so their host functions look the session up on each call. */
export class Session {
  static current: Session;

  inputs = new Set<string>();
  readonly coverage: CoverageData = emptyCoverage();
  snapshots: SnapshotChecker;
  /** The files on disk behind the chunks that are in no mount, by name. */
  readonly looseFiles = new Map<string, string>();
  host?: PlainHost;
  /** These two are of the world in use. */
  seed?: number;
  worldKey?: string;
  /** Game time since the running test began. */
  seconds = 0;
  /** Of the running test, from its first tick. */
  deadline?: Deadline;
  private node: SpecNode = { position: [], titles: [] };
  private startedAt = 0;
  private heardAt = 0;
  private printed = 0;
  private readonly origins: ScriptErrorDetails[] = [];
  private readonly describeNotice: (notice: LocatedNotice) => string | undefined;

  constructor(
    readonly job: Job,
    readonly post: (message: WorkerMessage) => void,
  ) {
    this.snapshots = new SnapshotChecker(job, post);
    this.describeNotice = noticeText(job.settings.verbose);
    Session.current = this;
  }

  /** The node is as Lua gives it. */
  begin({ position, titles, line }: SpecNode): void {
    this.node = { position, titles: titles.map(toText), line };
    this.startedAt = performance.now();
    this.seconds = 0;
    this.deadline = undefined;
    this.post({ type: "begin", node: this.node });
  }

  finish(host: PlainHost, status: Status, failure: LuaData, reason?: Bytes): void {
    const { titles, line } = this.node;
    const result = {
      titles,
      line,
      status,
      milliseconds: performance.now() - this.startedAt,
      failure: failure ? this.readFailure(host, failure as unknown as LuaFailure) : undefined,
      reason: reason && toText(reason),
      seed: this.seed,
    };
    this.post({ type: "result", result });
  }

  /** Call it while the error is being raised. One from within a tick keeps the deeper stack that it had there. */
  noteOrigin({ diagnosis, vm }: PlainHost, message: Bytes): number {
    diagnosis.noteStack({ message, frames: vm.stack() });
    return this.origins.push(diagnosis.explain(new LuaError(message), undefined).details) - 1;
  }

  /** Tells the main thread, about once a second, that a long test is getting on. */
  showLife(): void {
    if (performance.now() - this.heardAt < 1000) return;
    this.heardAt = performance.now();
    this.post({ type: "alive" });
  }

  print(line: string): void {
    if (this.printed > MOST_PRINTED_CHARACTERS) return;
    this.printed += line.length + 40;
    this.post({ type: "print", line: this.printed > MOST_PRINTED_CHARACTERS ? "(further output is left out)" : line });
  }

  notice(notice: LocatedNotice): void {
    const text = this.describeNotice(notice);
    if (text !== undefined) this.print(text);
  }

  private readFailure(host: PlainHost, { kind, message, origin, during, scene }: LuaFailure): Failure {
    const details = origin === undefined ? undefined : this.origins[origin];
    const located = details ? failureFrom(details, this, host) : { stack: [] };
    const text = kind === "error" && details ? details.reason : decodeText(bytesToBuffer(message));
    return {
      ...located,
      kind,
      message: text.replace(new RegExp(`^\\S*${OWN_CHUNK.slice(1)}(host|testing)/\\S+:\\d+: `), ""),
      during,
      scene: scene && {
        seconds: this.seconds,
        events: scene.events.map(toText),
        brains: scene.brains.map(({ entity, state, tree }) => ({
          entity: toText(entity),
          state: state && toText(state),
          tree: toText(tree),
        })),
      },
    };
  }
}
