/** Patches a world's modules in place. The work is done in lua/host/reload; this side reads the files for it. */
import { modRoot, pathBelow } from "../files/virtual-path.ts";
import { bytesToBuffer, toBytes, toText } from "../vm/bytes.ts";
import type { Arguments, Bytes, HostFunction, LuaRef } from "../vm/vm.ts";
import type { WorldHost } from "../world.ts";
import { Edit, type Factory } from "./analysis/edit.ts";
import { outlineOf } from "./analysis/outline.ts";
import { fileAt, type Sources, type SourceView } from "./sources.ts";

interface Module {
  readonly chunk: Bytes;
  readonly name: Bytes;
  readonly requires: Readonly<Record<Bytes, true>>;
}

const MODS = modRoot("").replace(/\/$/, "");
const PREFABS = /^[^/]+\/scripts\/prefabs\//;
/** What lives in these folders is patched unless that would double something. */
const LIVE_CODE = /^[^/]+\/scripts\/(components|brains|behaviours|stategraphs)\//;

export class Patcher {
  private edits = new Map<string, Edit>();

  /** Make it before the world boots. */
  constructor(
    private readonly world: WorldHost,
    private readonly view: SourceView,
  ) {
    const natives = Object.entries(this.natives()).map(([name, body]) => [name, world.vm.newFunction(body)] as const);
    world.callHost("reload/native", "install", new Map(natives));
    for (const [, native] of natives) world.vm.release(native);
    world.callHost("reload/modules", "watch");
    world.callHost("reload/mend", "watch_threads");
  }

  /** Gives how many entities got new code, or nothing if it takes a full reload. Unless it succeeds, nothing changes. */
  patch(changed: readonly string[], sources: Sources): number | undefined {
    const { world, view } = this;
    const before = view.sources;
    const keys = this.plan(changed, sources);
    if (!keys) return undefined;
    const consulted = new Set(view.consulted);
    let entities: number | undefined;
    view.sources = sources;
    try {
      const chunks = new Map(keys.map((key) => [chunkOf(key), true]));
      entities = world.askHost("reload/patch", "apply", chunks) as number | undefined;
    } finally {
      if (entities === undefined) {
        view.sources = before;
        view.consulted = consulted;
        world.askHost("reload/patch", "undo");
      }
    }
    return entities;
  }

  /** The changed modules, and those that required them and may have copied something. */
  private plan(changed: readonly string[], sources: Sources): string[] | undefined {
    const modules = this.world.askHost("reload/modules", "list") as unknown as Module[];
    const byKey = new Map(modules.map((module) => [keyOf(module.chunk), module]));
    this.edits = new Map();
    if (!changed.every((key) => byKey.has(key) && this.admit(key, sources))) return undefined;
    for (const key of this.edits.keys()) {
      const { name } = byKey.get(key) as Module;
      for (const [user, { requires }] of byKey) if (Object.hasOwn(requires, name)) this.admit(user, sources);
    }
    return [...this.edits.keys()];
  }

  private admit(key: string, sources: Sources): boolean {
    const [before, after] = [this.view.sources, sources].map((version) => fileAt(version, key)?.contents);
    if (!before || !after || PREFABS.test(key)) return false;
    const edit = new Edit(before, after);
    const hazard = LIVE_CODE.test(key) ? "accumulates" : "reachesOut";
    if (edit.before[hazard] || edit.after[hazard] || edit.changesInstanceMethods()) return false;
    this.edits.set(key, edit);
    return true;
  }

  /** lua/host/reload/native.lua describes these. */
  private natives(): Record<string, HostFunction> {
    const { world } = this;
    const { vm } = world;
    const reference = (args: Arguments, index: number): LuaRef => args.value(index) as LuaRef;
    const releasing = <T>(references: LuaRef[], use: (...references: LuaRef[]) => T): T => {
      const result = use(...references);
      for (const held of references) vm.release(held);
      return result;
    };
    const editOf = (args: Arguments): Edit | undefined => this.edits.get(keyOf(args.string(1) as Bytes));
    const compile = (args: Arguments, factory: Factory): LuaRef =>
      world.giving(vm.load(bytesToBuffer(factory), args.string(1) as Bytes));
    let isNewer: (table: LuaRef) => boolean;
    return {
      find_referrers: (args) =>
        releasing([reference(args, 2)], (objects) =>
          world.giving(vm.heap.findReferrers(args.data(1) as Bytes[], objects)),
        ),
      mark_newer: (args) => {
        isNewer = releasing([reference(args, 1)], (marker) => vm.heap.newerThan(marker));
      },
      is_newer: (args) => releasing([reference(args, 1)], isNewer),
      join_upvalue: (args) =>
        releasing([reference(args, 1), reference(args, 3)], (joiner, owner) =>
          vm.heap.joinUpvalue(joiner, args.number(2) as number, owner, args.number(4) as number),
        ),
      names_in: (args) => {
        const contents = fileAt(this.view.sources, keyOf(args.string(1) as Bytes))?.contents;
        const { globals = [], locals = [] } = contents ? outlineOf(contents) : {};
        return { globals, locals: new Map(locals.map((name) => [name, true])) };
      },
      successor_of: (args) => {
        const factory = editOf(args)?.successorOf(
          args.number(2) as number,
          args.number(3) as number,
          args.string(4) as Bytes,
        );
        return factory && compile(args, factory);
      },
      new_fields_of: (args) =>
        (editOf(args)?.newFieldsOf(args.number(2) as number) ?? []).map(({ name, factory }) => ({
          name,
          factory: compile(args, factory),
        })),
    };
  }
}

export function chunkOf(key: string): Bytes {
  return toBytes(`${MODS}/${key}`);
}

function keyOf(chunk: Bytes): string {
  return pathBelow(MODS, toText(chunk))?.normalize() ?? "";
}
