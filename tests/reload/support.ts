import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, onTestFinished } from "vitest";
import { type Failure, Session } from "../../runtime/dev/session.ts";
import { Watcher, type WatchTimes } from "../../runtime/dev/watcher.ts";
import { packagePath } from "../../runtime/package-path.ts";
import { LiveMods } from "../../runtime/reload/live-mods.ts";
import type { ReloadReport } from "../../runtime/reload/report.ts";
import type { WorldHostOptions } from "../../runtime/world.ts";
import { temporaryFolder } from "../files/temporary-folder.ts";

export type Setup = Pick<WorldHostOptions, "game" | "vm" | "limits" | "config">;

export const CLICKER = "zoo/scripts/components/clicker.lua";
export const BRAIN = "zoo/scripts/brains/critterbrain.lua";
export const GRAPH = "zoo/scripts/stategraphs/SGcritter.lua";
export const PREFAB = "zoo/scripts/prefabs/critter.lua";
export const MODMAIN = "zoo/modmain.lua";

export function onEverySetup(define: (setup: Setup) => void): void {
  const game = process.env.DST_SCRIPTS;
  describe("on fengari", () => define({ vm: "fengari" }));
  describe("on lua51", () => define({ vm: "lua51" }));
  describe.skipIf(!game)("on the game's scripts", () => define({ game }));
}

/** A temporary folder of mods that holds a copy of the zoo. */
export class ModsFolder {
  readonly root = temporaryFolder();
  readonly mods = join(this.root, "mods");

  constructor() {
    cpSync(packagePath("tests", "fixtures", "reload", "zoo"), this.path("zoo"), { recursive: true });
  }

  path(file: string): string {
    return join(this.mods, file);
  }

  read(file: string): string {
    return readFileSync(this.path(file), "utf8");
  }

  write(file: string, text: string): void {
    mkdirSync(dirname(this.path(file)), { recursive: true });
    writeFileSync(this.path(file), text);
  }

  /** The file's text with the first of each key replaced. */
  edited(file: string, edits: Record<string, string>): string {
    return Object.entries(edits).reduce((text, [from, to]) => {
      if (!text.includes(from)) throw new Error(`${file} has no ${from}`);
      return text.replace(from, () => to);
    }, this.read(file));
  }

  change(file: string, edits: Record<string, string>): void {
    this.write(file, this.edited(file, edits));
  }
}

/** A paused session under the real watcher, with a critter in the global `a`. No poll: only events can wake it. */
export class Live {
  readonly session: Session;
  readonly reports: ReloadReport[] = [];
  readonly failures: Failure[] = [];

  constructor(
    setup: Setup,
    readonly files = new ModsFolder(),
    times: Partial<WatchTimes> = {},
  ) {
    const mods = new LiveMods([files.mods], files.root);
    const session = new Session({ world: () => ({ ...setup, mods: mods.find() }) });
    this.session = session;
    session.on("reload", (report) => this.reports.push(report));
    session.on("failure", (failure) => this.failures.push(failure));
    session.begin();
    const folders = (): string[] => [...mods.folders(), ...session.folders()];
    const target = { folders, look: () => session.look(), reload: () => session.reload() };
    const watcher = new Watcher(target, { pollMs: undefined, quietMs: 1, patienceMs: 20, ...times });
    onTestFinished(() => {
      watcher.close();
      session.close();
    });
    this.lua('a = SpawnPrefab("critter") a.Physics:Teleport(3.00001, 0, 4)');
    this.step(2);
  }

  /** The results, as the console shows them, parted by spaces. */
  lua(code: string): string {
    const { outcome, error } = this.session.perform({ kind: "lua", code });
    if (error) throw error;
    return (outcome.values ?? []).join(" ");
  }

  step(ticks: number): void {
    const before = this.failures.length;
    this.session.step(ticks);
    if (this.failures.length > before) throw this.failures.at(-1)?.error;
  }

  /** Does something to the files, and waits for the watcher. Rejects if the reload fails. */
  after(save: () => void): Promise<ReloadReport> {
    const { session } = this;
    return new Promise((resolve, reject) => {
      const onReload = (report: ReloadReport): void => {
        session.off("failure", onFailure);
        resolve(report);
      };
      const onFailure = ({ error }: Failure): void => {
        session.off("reload", onReload);
        reject(error);
      };
      session.once("reload", onReload).once("failure", onFailure);
      save();
    });
  }

  edit(file: string, edits: Record<string, string>): Promise<ReloadReport> {
    return this.after(() => this.files.change(file, edits));
  }
}
