import { existsSync, readFileSync } from "node:fs";
import { type InstalledObject, installBindings } from "../bindings/declaration/install.ts";
import type { Binding } from "../bindings/declaration/types.ts";
import type { Host, Notice } from "../bindings/host.ts";
import { flushOutput, installStdlib, stdlib } from "../bindings/stdlib/index.ts";
import { createEngine, type Engine, type Role } from "./engine/engine.ts";
import { createMap, Tile, type TileMap } from "./engine/map.ts";
import { type Capture, Diagnosis, OWN_CHUNK } from "./errors/diagnosis.ts";
import type { SourceLocation } from "./errors/script-error.ts";
import type { FileSystem, Mount } from "./files/file-system.ts";
import { createFileSystem } from "./files/virtual-file-system.ts";
import { DEFAULT_LIMITS, type Limits } from "./limits.ts";
import { packagePath } from "./package-path.ts";
import { bytesToBuffer, toBytes } from "./vm/bytes.ts";
import { createVm } from "./vm/create-vm.ts";
import { LimitError, LuaError, type LuaSyntaxError, ScriptFault } from "./vm/errors.ts";
import type { Bytes, LuaData, LuaInput, LuaRef, LuaValue, LuaVm, VmName } from "./vm/vm.ts";

export const DEFAULT_SEED = 1;

export interface LocatedNotice extends Notice {
  /** The innermost line of a mod that was running. */
  readonly location?: SourceLocation;
}

export interface HostOptions {
  readonly seed?: number;
  readonly limits?: Partial<Limits>;
  /** By default a printed line goes to stdout as it is. */
  readonly onPrint?: (line: Bytes) => void;
  readonly onNotice?: (notice: LocatedNotice) => void;
  /** Sees the VM before anything is installed in it. */
  readonly onVm?: (vm: LuaVm) => void;
}

interface Setup extends HostOptions {
  readonly vm: VmName;
  readonly mounts: readonly Mount[];
  readonly bindings?: readonly Binding[];
  readonly map?: TileMap;
  readonly role?: Role;
  readonly namesFilesAsLuaDoes?: boolean;
}

const HOST_MODULE_NAME = /^[\w-]+(\/[\w-]+)*$/;

/** A sandboxed Lua 5.1 with files and explained errors, and no game in it. */
export class PlainHost implements Host {
  readonly vm: LuaVm;
  readonly files: FileSystem;
  readonly namesFilesAsLuaDoes: boolean;
  engine: Engine;
  readonly diagnosis: Diagnosis;
  private readonly objects: Map<string, InstalledObject>;
  /** Kept in the Lua heap, so that restoring a snapshot forgets the modules loaded since. */
  readonly modules: LuaRef;
  private readonly given: LuaRef[] = [];
  private disposed = false;

  constructor(private readonly setup: Setup) {
    const limits = { ...DEFAULT_LIMITS, ...setup.limits };
    this.files = createFileSystem([...setup.mounts]);
    this.namesFilesAsLuaDoes = setup.namesFilesAsLuaDoes ?? false;
    this.diagnosis = new Diagnosis(this.files);
    this.engine = createEngine({
      seed: setup.seed ?? DEFAULT_SEED,
      role: setup.role ?? "server",
      map: setup.map ?? createMap(0, 0, Tile.Impassable),
      entityLimit: limits.entities,
    });
    const vm = createVm(setup.vm, limits);
    setup.onVm?.(vm);
    this.vm = vm;
    this.modules = vm.newTable();
    this.objects = installBindings(this, [...stdlib, ...(setup.bindings ?? [])], () => this.releaseGiven());
    vm.set(
      vm.globals,
      "vivarium_module",
      vm.newFunction((args) => this.giving(this.module(args.string(1) ?? ""))),
    );
    installStdlib(this);
    const recorder = vm.newFunction((args) => this.diagnosis.noteStack(args.data(1) as unknown as Capture));
    vm.setErrorHandler(this.callHost("errors", "install", recorder)[0] as LuaRef);
  }

  /** Runs host code that calls Lua, and turns a Lua failure into a `ScriptError`. */
  guard<T>(action: () => T): T {
    if (this.disposed) throw new Error("This world has been disposed.");
    try {
      return action();
    } catch (error) {
      if (error instanceof LuaError || error instanceof LimitError)
        throw this.diagnosis.explain(error, this.errorTick());
      throw error;
    }
  }

  /** Compiles source that is in no mounted folder. Errors show it under `name`. */
  compile(source: Uint8Array, name: string): LuaRef {
    const chunkName = toBytes(`@${name}`);
    this.diagnosis.noteSource(chunkName, source);
    return this.vm.load(source, chunkName);
  }

  /** Runs source in the global environment and returns copies of its results. */
  evaluate(source: string | Uint8Array, name = "(evaluated)", ...args: LuaInput[]): LuaData[] {
    return this.guard(() => {
      const chunk = this.compile(typeof source === "string" ? Buffer.from(source) : source, name);
      try {
        return this.vm.call(chunk, ...args).map((result) => this.take(result));
      } finally {
        this.vm.release(chunk);
      }
    });
  }

  /** `callHost` for a feature: guarded, and giving a copy of the first result. */
  askHost(module: string, name: string, ...args: LuaInput[]): LuaData {
    return this.guard(() => this.callHost(module, name, ...args).map((result) => this.take(result))[0]);
  }

  callHost(module: string, name: string, ...args: LuaInput[]): LuaValue[] {
    const { vm } = this;
    const functions = this.module(module);
    const callee = vm.get(functions, name) as LuaRef;
    vm.release(functions);
    try {
      return vm.call(callee, ...args);
    } finally {
      vm.release(callee);
    }
  }

  print(line: Bytes): void {
    if (this.setup.onPrint) this.setup.onPrint(line);
    else process.stdout.write(bytesToBuffer(`${line}\n`));
  }

  notice(notice: Notice): void {
    const location = notice.kind === "log" ? undefined : this.diagnosis.modLocation(this.vm.stack());
    this.setup.onNotice?.({ ...notice, location });
  }

  noteSyntaxError(error: LuaSyntaxError): void {
    this.diagnosis.noteSyntaxError(error);
  }

  newHandle(object: string, id: number): LuaRef {
    const { kind, metatable } = this.objects.get(object) as InstalledObject;
    return this.vm.newHandle(kind, id, metatable);
  }

  kindOf(object: string): number {
    return (this.objects.get(object) as InstalledObject).kind;
  }

  instanceOf(guid: number): LuaRef | undefined {
    const { vm } = this;
    const instances = vm.get(vm.globals, "Ents");
    if (typeof instances !== "object") return undefined;
    const instance = vm.get(instances, guid);
    vm.release(instances);
    return typeof instance === "object" ? this.giving(instance) : undefined;
  }

  instancesOf(entities: readonly { readonly guid: number }[]): LuaRef {
    const { vm } = this;
    const instances = this.giving(vm.get(vm.globals, "Ents"));
    const guids = entities.map(({ guid }) => guid);
    return this.giving(typeof instances === "object" ? vm.pick(instances, guids) : vm.newTable());
  }

  giving<T extends LuaValue>(value: T): T {
    if (typeof value === "object") this.given.push(value);
    return value;
  }

  /** Copies the Lua heap and the engine. The function that it returns puts them back, any number of times. */
  snapshot(): () => void {
    this.releaseGiven();
    const heap = this.vm.snapshot();
    const engine = structuredClone(this.engine);
    return () => {
      this.forgetGiven();
      heap.restore();
      this.engine = structuredClone(engine);
    };
  }

  dispose(): void {
    if (this.disposed) return;
    this.disposed = true;
    flushOutput(this);
    this.vm.dispose();
  }

  protected errorTick(): number | undefined {
    return undefined;
  }

  protected releaseGiven(): void {
    while (this.given.length > 0) this.vm.release(this.given.pop());
  }

  /** For when the heap that holds them is about to be replaced. */
  protected forgetGiven(): void {
    this.given.length = 0;
  }

  private take(value: LuaValue): LuaData {
    const copy = this.vm.toData(value);
    this.vm.release(value);
    return copy;
  }

  private module(name: string): LuaRef {
    const { vm } = this;
    const loaded = vm.get(this.modules, name);
    if (loaded !== undefined) return loaded as LuaRef;
    const chunk = vm.load(hostSource(name), `${OWN_CHUNK}host/${name}.lua`);
    const [functions] = vm.call(chunk);
    vm.release(chunk);
    vm.set(this.modules, name, functions);
    return functions as LuaRef;
  }
}

function hostSource(name: string): Uint8Array {
  const path = packagePath("lua", "host", `${name}.lua`);
  if (!HOST_MODULE_NAME.test(name) || !existsSync(path)) throw new ScriptFault(`there is no host module '${name}'`);
  return readFileSync(path);
}
