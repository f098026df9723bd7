import { statSync } from "node:fs";
import { resolve } from "node:path";
import { type FSWatcher, watch } from "chokidar";

export interface Watched {
  /** Every folder in which a change may matter. They need not exist. */
  folders(): readonly string[];
  look(): "nothing" | "saved" | "maybe-saving";
  reload(): void;
}

export interface WatchTimes {
  /** Files saved within this time of each other make one reload. */
  readonly quietMs: number;
  /** How long a file may stay empty or absent before that counts as an edit. */
  readonly patienceMs: number;
  /** Network drives and some containers report no changes, so the files are also looked at this often. */
  readonly pollMs: number | undefined;
}

const TIMES: WatchTimes = { quietMs: 10, patienceMs: 400, pollMs: 2000 };

/**
 * Reloads when files are saved. An event only says that it is worth looking: what changed is worked out from the
 * files themselves, so it does not matter how an editor saves, or how many events the system drops or repeats.
 */
export class Watcher {
  private readonly watches = new Map<string, FSWatcher>();
  private readonly times: WatchTimes;
  private readonly poll: NodeJS.Timeout | undefined;
  private soon: NodeJS.Timeout | undefined;
  private outOfPatience: NodeJS.Timeout | undefined;

  constructor(
    private readonly target: Watched,
    times: Partial<WatchTimes> = {},
  ) {
    this.times = { ...TIMES, ...times };
    const { pollMs } = this.times;
    this.poll = pollMs === undefined ? undefined : setInterval(() => this.checkSoon(), pollMs);
    this.follow();
  }

  close(): void {
    for (const timer of [this.poll, this.soon, this.outOfPatience]) clearTimeout(timer);
    for (const watcher of this.watches.values()) watcher.close();
  }

  /** Not put off by later events, so that a log which grows all the time cannot hold up a reload. */
  private checkSoon(): void {
    this.soon ??= setTimeout(() => {
      this.soon = undefined;
      this.check();
    }, this.times.quietMs);
  }

  private check(): void {
    const news = this.target.look();
    this.follow();
    if (news === "maybe-saving") this.outOfPatience ??= setTimeout(() => this.settle(true), this.times.patienceMs);
    else this.settle(news === "saved");
  }

  private settle(isSaved: boolean): void {
    clearTimeout(this.outOfPatience);
    this.outOfPatience = undefined;
    if (isSaved) this.target.reload();
  }

  private follow(): void {
    const wanted = new Map(this.target.folders().flatMap((path) => identify(path).map((id) => [id, path] as const)));
    for (const [id, watcher] of this.watches) {
      if (!wanted.has(id) && this.watches.delete(id)) watcher.close();
    }
    for (const [id, path] of wanted) if (!this.watches.has(id)) this.add(id, path);
  }

  private add(id: string, folder: string): void {
    // A folder's own events cover its files, and a watch for each of a large mod's would run the system out of them.
    const watcher = watch(folder, {
      depth: 0,
      ignoreInitial: true,
      ignored: (path) => resolve(path) !== resolve(folder),
    });
    // Raw events come at once, and files may have arrived before the watch was ready. The poll covers a failed watch.
    for (const event of ["raw", "ready", "error"] as const) watcher.on(event, () => this.checkSoon());
    this.watches.set(id, watcher);
  }
}

/** A folder that is deleted and made again, or a link that is pointed elsewhere, needs a new watch. */
function identify(path: string): string[] {
  try {
    const stats = statSync(path);
    return stats.isDirectory() ? [`${path} ${stats.ino} ${stats.birthtimeMs}`] : [];
  } catch {
    return [];
  }
}
