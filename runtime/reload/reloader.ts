import { ScriptError } from "../errors/script-error.ts";
import { InputError } from "../input-error.ts";
import type { ConfigSetting } from "../mods/config.ts";
import { spell } from "../mods/config-values.ts";
import { bytesToBuffer } from "../vm/bytes.ts";
import { WorldHost, type WorldHostOptions } from "../world.ts";
import { sourceOf } from "./analysis/outline.ts";
import { type Belongings, carryOver } from "./carry-over.ts";
import { chunkOf, Patcher } from "./patcher.ts";
import { type ReloadReport, summariseChanges } from "./report.ts";
import { changesBetween, fileAt, modsIn, readSources, type Sources, SourceView } from "./sources.ts";

/** One host, from its boot until a full reload replaces it. */
interface Life extends Belongings {
  readonly world: WorldHost;
  readonly view: SourceView;
  readonly patcher: Patcher;
  readonly placed: Set<number>;
  /** How many ticks the hosts before it ran. */
  readonly earlierTicks: number;
}

type Result = Pick<ReloadReport, "kind" | "entities" | "warnings">;

/** Told while both hosts exist. `guids` leads from each entity that carried over to its new self. */
export type Handover = (old: WorldHost, world: WorldHost, guids: ReadonlyMap<number, number>) => void;

const SCRIPTS = /^[^/]+\/(scripts\/|mod\w+\.lua$)/;

/** Keeps a world in step with its mods' files. */
export class Reloader {
  private life: Life;
  /** The files at the last reload, whether or not it succeeded. */
  private tried: Sources;
  private latest: Sources = new Map();
  private generation = 0;
  /** The last reload left something out. */
  private isBehind = false;
  private readonly options: WorldHostOptions;
  /** The names by which each mod seen so far can be configured. */
  private readonly optionsOf = new Map<string, string[]>();

  /** Of what `readOptions` gives after the first time, only the mods and their config count. */
  constructor(
    private readonly readOptions: () => WorldHostOptions,
    private readonly handOver?: Handover,
  ) {
    this.options = readOptions();
    this.tried = this.scan(this.options);
    this.life = { ...this.boot(this.tried), placed: new Set(), setAside: [], earlierTicks: 0 };
  }

  get world(): WorldHost {
    return this.life.world;
  }

  /** Ticks since the first host started. */
  get tick(): number {
    return this.life.earlierTicks + this.world.engine.tick;
  }

  /** The mods' folders on disk, with those inside them. */
  get folders(): string[] {
    return modsIn(this.latest).flatMap(({ folders }) => folders);
  }

  /** What has happened on disk since the last reload. A file that is empty or gone may be in the middle of a save. */
  look(): "nothing" | "saved" | "maybe-saving" {
    const sources = this.scan();
    // The fix for a failed load may be in a file that only the failed world read.
    const fresh = changesBetween(this.tried, sources).filter(
      (key) => this.matters(key, sources) || (this.isBehind && key.endsWith(".lua")),
    );
    if (fresh.some((key) => !sources.has(key) || fileAt(sources, key)?.contents?.length === 0)) return "maybe-saving";
    return fresh.length > 0 ? "saved" : "nothing";
  }

  /** Applies whatever has changed. If it throws, the world and its code are as they were. */
  reload(): ReloadReport {
    const began = performance.now();
    const sources = this.scan();
    const accepted = this.life.view.sources;
    const fresh = new Set(changesBetween(this.tried, sources));
    this.tried = sources;
    this.isBehind = true;
    const attempt = (target: Sources, refused?: ReloadReport["refused"]): ReloadReport => {
      const changed = changesBetween(accepted, target).filter((key) => this.matters(key, target));
      const result = this.apply(changed, target);
      this.isBehind = refused !== undefined;
      return { ...result, changed: summariseChanges(changed), milliseconds: performance.now() - began, refused };
    };
    try {
      return attempt(sources);
    } catch (error) {
      // A file that is still broken from before does not hold up a good save of another.
      const pending = changesBetween(accepted, sources);
      const stale = pending.filter((key) => !fresh.has(key));
      const isUsers = error instanceof ScriptError || error instanceof InputError;
      if (!isUsers || stale.length === 0 || stale.length === pending.length) throw error;
      return attempt(reverted(sources, accepted, stale), error);
    }
  }

  /** As `WorldHost.tick`, but leaves the world fit to run on after an error. */
  tickOnce(): void {
    try {
      this.world.tick();
    } catch (error) {
      if (error instanceof ScriptError) this.world.askHost("reload/mend", "after_broken_tick");
      throw error;
    }
  }

  /** Runs something that the user does, noting the entities that it makes. */
  byHand<T>(action: () => T): T {
    const { world, placed } = this.life;
    const first = world.engine.nextGuid;
    try {
      return action();
    } finally {
      for (let guid = first; guid < world.engine.nextGuid; guid++) placed.add(guid);
    }
  }

  /** As `WorldHost.snapshot`. Restoring takes back later patches too, which the next reload then applies again. */
  snapshot(): () => void {
    const { life } = this;
    const { sources } = life.view;
    const placed = [...life.placed];
    const restore = life.world.snapshot();
    return () => {
      if (life !== this.life) throw new InputError("A snapshot cannot be restored after a full reload.");
      restore();
      life.view.sources = this.tried = sources;
      life.placed.clear();
      for (const guid of placed) life.placed.add(guid);
    };
  }

  private scan({ mods = [], config = [] } = this.readOptions()): Sources {
    this.latest = readSources(mods, config, this.latest);
    return this.latest;
  }

  /** Specs, notes and art that nothing has read are no news. */
  private matters(key: string, sources: Sources): boolean {
    const item = sources.get(key) ?? this.life.view.sources.get(key) ?? this.tried.get(key);
    return item?.kind !== "file" || this.life.view.consulted.has(key) || (SCRIPTS.test(key) && key.endsWith(".lua"));
  }

  private apply(changed: readonly string[], sources: Sources): Result {
    const { world, view, patcher } = this.life;
    for (const key of changed) this.checkSyntax(key, sources);
    const inUse = changed.filter((key) => view.consulted.has(key) || !key.includes("/") || key.endsWith("/"));
    world.files.refresh();
    if (inUse.length === 0) {
      view.sources = sources;
      return { kind: "none", entities: 0, warnings: [] };
    }
    const entities = patcher.patch(inUse, sources);
    return entities === undefined ? this.reloadFully(sources) : { kind: "patch", entities, warnings: [] };
  }

  /** A mod that has just arrived may hold files that it never loads, so those are left until it does. */
  private checkSyntax(key: string, sources: Sources): void {
    const { world, view } = this.life;
    const { mod, contents } = fileAt(sources, key) ?? {};
    if (!contents || !view.sources.has(`${mod}/`)) return;
    const accepted = view.sources;
    const wasConsulted = view.consulted.has(key);
    // The report quotes the line from the view.
    view.sources = sources;
    try {
      world.guard(() => world.vm.release(world.vm.load(bytesToBuffer(sourceOf(contents)), chunkOf(key))));
    } finally {
      view.sources = accepted;
      if (!wasConsulted) view.consulted.delete(key);
    }
  }

  private reloadFully(sources: Sources): Result {
    const old = this.life;
    let booted!: ReturnType<Reloader["boot"]>;
    const crossing = carryOver(old.world, old, ++this.generation, (saved, beforeBoot) => {
      booted = this.boot(sources, { saved, beforeBoot });
      return booted.world;
    });
    const { guids, placed, setAside, entities, warnings } = crossing;
    this.life = { ...booted, placed: new Set(placed), setAside, earlierTicks: this.tick };
    this.handOver?.(old.world, booted.world, guids);
    old.world.dispose();
    return { kind: "full", entities, warnings };
  }

  private boot(sources: Sources, extra: WorldHostOptions = {}): Pick<Life, "world" | "view" | "patcher"> {
    const view = new SourceView(sources);
    let patcher!: Patcher;
    const world = new WorldHost({
      ...this.options,
      ...extra,
      mods: view.mods,
      config: view.config.filter((setting) => !this.isForAbsentMod(setting, sources)),
      beforeBoot: (booting) => {
        patcher = new Patcher(booting, view);
        extra.beforeBoot?.(booting);
        this.options.beforeBoot?.(booting);
      },
    });
    for (const { name, options } of world.mods) {
      this.optionsOf.set(
        name,
        options.flatMap((option) => [spell(option.name), `${name}.${spell(option.name)}`]),
      );
    }
    return { world, view, patcher };
  }

  /** A mod may leave the folder while the settings still name it. */
  private isForAbsentMod({ mod, key }: ConfigSetting, sources: Sources): boolean {
    const owners = [...this.optionsOf].filter(([name, keys]) => (mod ?? name) === name && keys.includes(key));
    return owners.length > 0 && owners.every(([name]) => !sources.has(`${name}/`));
  }
}

function reverted(sources: Sources, accepted: Sources, keys: readonly string[]): Sources {
  const mixed = new Map(sources);
  for (const key of keys) {
    const item = accepted.get(key);
    if (item) mixed.set(key, item);
    else mixed.delete(key);
  }
  return mixed;
}
