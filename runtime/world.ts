import { engineBindings } from "../bindings/all.ts";
import { timelineLeft } from "../bindings/anim-state.ts";
import { stepAnimations } from "./engine/animation.ts";
import { TICK_SECONDS, ticksIn } from "./engine/clock.ts";
import type { Contact } from "./engine/collisions.ts";
import type { Role } from "./engine/engine.ts";
import type { Entity } from "./engine/entity.ts";
import { sweepRetired } from "./engine/lifecycle.ts";
import { stepWatchers } from "./engine/light.ts";
import { defaultMap, mapFromRows } from "./engine/map-layouts.ts";
import { flushDirty } from "./engine/net-variables.ts";
import { stepPhysics } from "./engine/physics.ts";
import { stepSleep } from "./engine/sleep.ts";
import { builtInLibrary } from "./library/built-in.ts";
import { gameLibrary } from "./library/game/game-library.ts";
import { explainMissingAsset } from "./library/missing-asset.ts";
import type { EnabledMod, Location, ScriptLibrary } from "./library/script-library.ts";
import { type ConfigSetting, resolveConfig } from "./mods/config.ts";
import { unmetDependencies, withUnmetDependencies } from "./mods/dependencies.ts";
import { type ModFolder, mountMod } from "./mods/find-mods.ts";
import { type ModInfo, readModInfo } from "./mods/mod-info.ts";
import { type HostOptions, PlainHost } from "./plain-host.ts";
import { checkLoadable, type SavedWorld } from "./saves/saved-world.ts";
import { LuaError } from "./vm/errors.ts";
import type { VmName } from "./vm/vm.ts";

export interface WorldHostOptions extends HostOptions {
  readonly mods?: readonly ModFolder[];
  readonly config?: readonly ConfigSetting[];
  /** Where the game's own scripts are, or "auto". Without it the built-in library runs. */
  readonly game?: string;
  readonly vm?: VmName;
  readonly role?: Role;
  /** These three describe a new world; a saved one brings its own. */
  readonly map?: readonly string[];
  readonly location?: Location;
  readonly settings?: Readonly<Record<string, string>>;
  readonly saved?: SavedWorld;
  /** Runs before any script of the library or of a mod, to watch them load. */
  readonly beforeBoot?: (world: WorldHost) => void;
}

/** A VM, the engine, a script library and mods, joined. Its methods throw `ScriptError` for a failure in Lua. */
export class WorldHost extends PlainHost {
  readonly library: ScriptLibrary;
  readonly mods: readonly ModInfo[] = [];
  readonly enabledMods: readonly EnabledMod[];
  readonly location: Location;
  readonly settings: Readonly<Record<string, string>>;
  private booted = false;

  constructor(readonly options: WorldHostOptions = {}) {
    const { saved, mods = [] } = options;
    const library = options.game === undefined ? builtInLibrary : gameLibrary(options.game);
    const location = saved?.location ?? options.location ?? "forest";
    if (saved) checkLoadable(saved, library.kind);
    super({
      ...options,
      vm: options.vm ?? library.defaultVm,
      mounts: [...library.mounts, ...mods.map(mountMod)],
      bindings: engineBindings,
      map: structuredClone(saved?.map) ?? (options.map ? mapFromRows(options.map) : defaultMap(location === "cave")),
    });
    this.library = library;
    this.location = location;
    this.settings = saved?.settings ?? options.settings ?? {};
    try {
      this.mods = this.guard(() => mods.map(({ name }) => readModInfo(this.vm, this.files, name)));
      this.enabledMods = resolveConfig(this.mods, options.config ?? []);
      this.guard(() => this.boot());
    } catch (error) {
      this.dispose();
      throw withUnmetDependencies(error, this.mods);
    }
  }

  /** One thirtieth of a second. Unguarded, so that a host function may call it and leave any error to Lua. */
  step(): void {
    const { vm, engine } = this;
    vm.resetDeadline();
    this.diagnosis.forget();
    engine.tick++;
    for (const orphan of sweepRetired(engine)) vm.callGlobal("RemoveEntity", orphan.guid);
    flushDirty(engine, (guid, event) => vm.callGlobal("PushEntityEvent", guid, event));
    stepSleep(engine, this.announceSleep);
    vm.callGlobal("WallUpdate", TICK_SECONDS);
    vm.callGlobal("StaticUpdate", TICK_SECONDS);
    vm.callGlobal("Update", TICK_SECONDS);
    for (const contact of stepPhysics(engine)) this.reportContact(contact);
    vm.callGlobal("PostPhysicsWallUpdate", TICK_SECONDS);
    stepAnimations(engine, (entity) => timelineLeft(this, entity), this.pushEvent);
    stepWatchers(engine, this.pushEvent);
    vm.callGlobal("PostUpdate", TICK_SECONDS);
  }

  tick(): void {
    this.guard(() => this.step());
  }

  advance(seconds: number): void {
    for (let left = ticksIn(seconds); left > 0; left--) this.tick();
  }

  /** Returns the player's GUID. */
  addPlayer(character = "wilson", x = 0, z = 0): number {
    return this.guard(() => this.library.addPlayer(this, character, x, z));
  }

  removePlayer(guid: number): void {
    this.guard(() => this.library.removePlayer(this, guid));
  }

  save(): SavedWorld {
    const pieces = this.guard(() => this.library.save(this));
    const { map, storage, written } = this.engine;
    return {
      library: this.library.kind,
      mods: this.mods.map(({ name }) => name),
      location: this.location,
      settings: this.settings,
      pieces,
      ...structuredClone({ map, storage, written }),
    };
  }

  protected override errorTick(): number | undefined {
    return this.booted ? this.engine.tick : undefined;
  }

  private boot(): void {
    const { saved, beforeBoot } = this.options;
    for (const [name, data] of saved?.storage ?? []) this.engine.storage.set(name, data);
    for (const [path, data] of saved?.written ?? []) this.engine.written.set(path, data);
    this.vm.set(this.vm.globals, "vivarium_library", this.library.kind);
    this.callHost("errors", "watch_coroutines");
    beforeBoot?.(this);
    const { location, settings, enabledMods: mods } = this;
    try {
      this.library.boot(this, { location, settings, mods, saved: saved?.pieces });
    } catch (error) {
      const names = mods.map(({ name }) => name);
      throw (error instanceof LuaError && explainMissingAsset(this.files, this.library.kind, names, error)) || error;
    }
    this.booted = true;
    for (const message of this.mods.flatMap((mod) => unmetDependencies(mod, this.mods))) {
      this.notice({ kind: "missing-dependency", message });
    }
  }

  private readonly announceSleep = ({ guid, awake, body }: Entity): void => {
    this.vm.callGlobal(awake ? "OnEntityWake" : "OnEntitySleep", guid);
    if (body !== undefined) this.vm.callGlobal(awake ? "OnPhysicsWake" : "OnPhysicsSleep", guid);
  };

  private readonly pushEvent = ({ guid }: Entity, event: string): void => {
    this.vm.callGlobal("PushEntityEvent", guid, event);
  };

  private reportContact({ entity, other, normal }: Contact): void {
    if (!entity.valid || other?.valid === false) return;
    const places = [entity, other ?? entity].flatMap(({ x, y, z }) => [x, y, z]);
    this.vm.callGlobal("OnPhysicsCollision", entity.guid, other?.guid, ...places, normal.x, normal.y, normal.z, 1);
  }
}
