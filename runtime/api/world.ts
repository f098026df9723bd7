import { TICKS_PER_SECOND, ticksIn } from "../engine/clock.ts";
import { findEntities } from "../engine/spatial-index.ts";
import { ANY_TAGS, passes, tagId } from "../engine/tags.ts";
import { InputError } from "../input-error.ts";
import { LiveMods } from "../reload/live-mods.ts";
import { Reloader } from "../reload/reloader.ts";
import { readSaveFile, writeSaveFile } from "../saves/save-file.ts";
import { toBytes, toText } from "../vm/bytes.ts";
import type { WorldHost, WorldHostOptions } from "../world.ts";
import { Bridge } from "./bridge.ts";
import { LiveEntity } from "./entity.ts";
import { defineComponent, expose } from "./host-objects.ts";
import { checkOptions } from "./options.ts";
import type { ComponentClass, Entity, Point, Query, Reload, Snapshot, Value, World, WorldOptions } from "./types.ts";

const ORIGIN: Point = { x: 0, z: 0 };
const DEFAULT_TIMEOUT = 30;

/** Boots a world with its mods loaded. Throws `InputError` for bad options, and `ScriptError` if a mod fails to load. */
export function createWorld(options: WorldOptions = {}): World {
  checkOptions(options);
  return new LiveWorld(options);
}

class LiveWorld implements World {
  #bridge: Bridge;
  readonly #reloader: Reloader;
  /** What the caller has shown to Lua, which each new host must be shown too. */
  readonly #components: Map<string, ComponentClass>;
  readonly #exposed = new Map<string, object>();

  constructor({ mods = [], config = {}, load, components = {}, onPrint, onWarning, ...rest }: WorldOptions) {
    const liveMods = mods.length === 0 ? undefined : new LiveMods(mods, process.cwd());
    const bridges = new WeakMap<WorldHost, Bridge>();
    const options: WorldHostOptions = {
      ...rest,
      config: Object.entries(config).map(([key, value]) => ({ key, value })),
      saved: load === undefined ? undefined : readSaveFile(load),
      onPrint: onPrint && ((line) => onPrint(toText(line))),
      onNotice: (notice) => notice.kind !== "log" && onWarning?.(notice),
      beforeBoot: (host) => bridges.set(host, this.#connect(host)),
    };
    this.#components = new Map(Object.entries(components));
    this.#reloader = new Reloader(
      () => ({ ...options, mods: liveMods?.find() }),
      (_, host, guids) => {
        const old = this.#bridge;
        this.#bridge = bridges.get(host) as Bridge;
        this.#bridge.inherit(old, guids);
      },
    );
    this.#bridge = bridges.get(this.#reloader.world) as Bridge;
  }

  get time(): number {
    return this.#reloader.tick / TICKS_PER_SECOND;
  }

  spawn(prefab: string, { x, z }: Point = ORIGIN): Entity {
    return this.#bridge.entity(this.#reloader.byHand(() => this.#bridge.ask("spawn", toBytes(prefab), x, z)) as number);
  }

  addPlayer(character = "wilson", { x, z }: Point = ORIGIN): Entity {
    return this.#bridge.entity(this.#bridge.host.addPlayer(character, x, z));
  }

  find({ prefab, tags = [], near }: Query = {}): Entity[] {
    const { engine } = this.#bridge.host;
    const filter = { ...ANY_TAGS, all: tags.map((tag) => tagId(toBytes(tag))) };
    const candidates = near
      ? findEntities(engine, near.x, near.z, near.radius, filter)
      : [...engine.entities.values()].filter((entity) => entity.valid && passes(entity, filter));
    return candidates
      .filter((entity) => (prefab === undefined ? entity.prefab !== undefined : entity.prefab === toBytes(prefab)))
      .map(({ guid }) => this.#bridge.entity(guid));
  }

  advance(seconds: number): void {
    for (let left = ticksIn(checkedSeconds(seconds)); left > 0; left--) this.#reloader.tickOnce();
  }

  advanceUntil(condition: () => boolean, timeout = DEFAULT_TIMEOUT): number {
    const mostTicks = ticksIn(checkedSeconds(timeout));
    let ticks = 0;
    for (; !condition(); ticks++) {
      if (ticks === mostTicks) throw new Error(`The condition was still false after ${timeout} s of game time.`);
      this.#reloader.tickOnce();
    }
    return ticks / TICKS_PER_SECOND;
  }

  evaluate(code: string, ...args: Value[]): Value {
    const bridge = this.#bridge;
    const { host } = bridge;
    const values = args.map((value) => bridge.toLua(value));
    const chunk = host.guard(() => host.compile(Buffer.from(code), "(evaluated)"));
    try {
      return this.#reloader.byHand(() => bridge.ask("run", chunk, ...values));
    } finally {
      host.vm.release(chunk);
    }
  }

  defineComponent(name: string, component: ComponentClass): void {
    this.#components.set(name, component);
    defineComponent(this.#bridge, name, component);
  }

  expose(name: string, object: object): void {
    this.#exposed.set(name, object);
    expose(this.#bridge, name, object);
  }

  save(path: string): void {
    writeSaveFile(path, this.#bridge.host.save());
  }

  snapshot(): Snapshot {
    return { restore: this.#reloader.snapshot() };
  }

  reload(): Reload {
    const { refused, ...report } = this.#reloader.reload();
    if (refused) throw refused;
    return report;
  }

  dispose(): void {
    this.#bridge.host.dispose();
  }

  #connect(host: WorldHost): Bridge {
    const bridge = new Bridge(host, (owner, guid) => new LiveEntity(owner, guid));
    for (const [name, component] of this.#components) defineComponent(bridge, name, component);
    for (const [name, object] of this.#exposed) expose(bridge, name, object);
    return bridge;
  }
}

function checkedSeconds(seconds: number): number {
  if (Number.isFinite(seconds) && seconds >= 0) return seconds;
  throw new InputError(`A span of time must be a number of seconds, 0 or more, not ${seconds}.`);
}
