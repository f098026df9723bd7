import { toBytes, toText } from "../vm/bytes.ts";
import type { Arguments, HostFunction, LuaData, LuaInput, LuaRef } from "../vm/vm.ts";
import type { WorldHost } from "../world.ts";
import type { Entity, Value } from "./types.ts";

/** The key under which lua/host/api.lua sends an entity's GUID. */
const ENTITY = "\0entity";

/** An entity's handle, which a full reload moves to another bridge. */
export interface MovableEntity extends Entity {
  moveTo(bridge: Bridge, guid: number | undefined): void;
}

/** No entity has this GUID. */
export const GONE = 0;

/** Where each handle points now. */
const guids = new WeakMap<object, number>();

/** Carries values and calls between TypeScript and one world's Lua. */
export class Bridge {
  private readonly entities = new Map<number, MovableEntity>();
  private lastId = 0;

  constructor(
    readonly host: WorldHost,
    private readonly createEntity: (bridge: Bridge, guid: number) => MovableEntity,
  ) {}

  /** The same object each time, so that entities compare with `===`. */
  entity(guid: number): Entity {
    let entity = this.entities.get(guid);
    if (entity === undefined) {
      entity = this.createEntity(this, guid);
      this.entities.set(guid, entity);
      guids.set(entity, guid);
    }
    return entity;
  }

  /** Takes over the handles of the world that this one replaces. `successors` gives new GUIDs by old. */
  inherit(old: Bridge, successors: ReadonlyMap<number, number>): void {
    for (const [oldGuid, entity] of old.entities) {
      const guid = successors.get(oldGuid);
      // Handles with no entity are kept under negative numbers, so that they follow each later reload too.
      this.entities.set(guid ?? -this.newId(), entity);
      guids.set(entity, guid ?? GONE);
      entity.moveTo(this, guid);
    }
  }

  newId(): number {
    return ++this.lastId;
  }

  /** Calls a function of lua/host/api.lua. */
  ask(name: string, ...args: LuaInput[]): Value {
    return this.fromLua(this.host.askHost("api", name, ...args));
  }

  /** A function for Lua, to be passed or returned at once. */
  callback(implementation: HostFunction): LuaRef {
    return this.host.giving(this.host.vm.newFunction(implementation));
  }

  argumentsFrom(args: Arguments, first: number): Value[] {
    return Array.from({ length: args.count() - first + 1 }, (_, index) => this.fromLua(args.data(first + index)));
  }

  toLua(value: unknown, open: readonly object[] = []): LuaInput {
    if (typeof value === "string") return toBytes(value);
    if (typeof value === "number" || typeof value === "boolean") return value;
    if (typeof value !== "object" || value === null) return undefined;
    const guid = guids.get(value);
    if (guid !== undefined) return { [ENTITY]: guid };
    if (open.includes(value)) throw new TypeError("A value that contains itself cannot be copied to Lua.");
    const inner = [...open, value];
    if (Array.isArray(value)) return value.map((item) => this.toLua(item, inner));
    return new Map(Object.entries(value).map(([key, field]) => [toBytes(key), this.toLua(field, inner)]));
  }

  fromLua(data: LuaData): Value {
    if (typeof data === "string") return toText(data);
    if (typeof data !== "object") return data;
    if (Array.isArray(data)) return data.map((item) => this.fromLua(item));
    const guid = data[ENTITY];
    if (typeof guid === "number") return this.entity(guid);
    return Object.fromEntries(Object.entries(data).map(([key, field]) => [toText(key), this.fromLua(field)]));
  }
}
