import type { Entity as EngineEntity } from "../engine/entity.ts";
import { tagId, tagNames } from "../engine/tags.ts";
import { InputError } from "../input-error.ts";
import { toBytes, toText } from "../vm/bytes.ts";
import { type Bridge, GONE, type MovableEntity } from "./bridge.ts";
import type { Component, Point, Value } from "./types.ts";

export class LiveEntity implements MovableEntity {
  #bridge: Bridge;
  /** The GUID to ask for, which is `GONE` if a reload left the entity behind. */
  #id: number;
  /** Each adds a listener to the current world, and returns what takes it off. */
  readonly #listeners = new Map<() => () => void, () => void>();
  /** Kept, so that a removed entity can still say what and where it was. */
  #lastSeen: EngineEntity | undefined;

  constructor(
    bridge: Bridge,
    public guid: number,
  ) {
    this.#bridge = bridge;
    this.#id = guid;
    this.#lastSeen = bridge.host.engine.entities.get(guid);
  }

  get prefab(): string | undefined {
    const prefab = this.#inEngine()?.prefab;
    return prefab && toText(prefab);
  }

  get isValid(): boolean {
    return this.#bridge.host.engine.entities.get(this.#id)?.valid ?? false;
  }

  get position(): Point & { readonly y: number } {
    const { x, y, z } = this.#inEngine() ?? { x: 0, y: 0, z: 0 };
    return { x, y, z };
  }

  get tags(): readonly string[] {
    const entity = this.#inEngine();
    return entity ? tagNames(this.#bridge.host.engine, entity).map(toText) : [];
  }

  get state(): string | undefined {
    return this.#bridge.ask("state", this.#id) as string | undefined;
  }

  get branch(): readonly string[] {
    return this.#bridge.ask("branch", this.#id) as string[];
  }

  hasTag(tag: string): boolean {
    return this.#inEngine()?.tags.has(tagId(toBytes(tag))) ?? false;
  }

  hasComponent(name: string): boolean {
    return this.#bridge.ask("has_component", this.#id, toBytes(name)) === true;
  }

  component(name: string): Component {
    if (!this.hasComponent(name)) {
      throw new InputError(`${this} ${this.isValid ? `has no ${name} component` : "has been removed"}.`);
    }
    const ask = (request: string, member: string, values: Value[]): Value =>
      this.#bridge.ask(
        request,
        this.#id,
        toBytes(name),
        toBytes(member),
        ...values.map((value) => this.#bridge.toLua(value)),
      );
    return {
      call: (method, ...args) => ask("call_component", method, args),
      get: (field) => ask("get_field", field, []),
      set: (field, value) => void ask("set_field", field, [value]),
    };
  }

  addComponent(name: string): Component {
    this.#call("AddComponent", name);
    return this.component(name);
  }

  on(event: string, listener: (data: Value) => void): () => void {
    const listen = (): (() => void) => {
      const bridge = this.#bridge;
      const id = bridge.newId();
      const notify = bridge.callback((args) => void listener(bridge.fromLua(args.data(1))));
      bridge.ask("listen", id, this.#id, toBytes(event), notify);
      return () => void bridge.ask("stop_listening", id, this.#id, toBytes(event));
    };
    this.#listeners.set(listen, listen());
    return () => {
      this.#listeners.get(listen)?.();
      this.#listeners.delete(listen);
    };
  }

  push(event: string, data?: Value): void {
    this.#call("PushEvent", event, data);
  }

  teleport({ x, z }: Point): void {
    this.#bridge.ask("teleport", this.#id, x, z);
  }

  remove(): void {
    if (!this.isValid) return;
    if (this.hasTag("player")) this.#bridge.host.removePlayer(this.#id);
    else this.#call("Remove");
  }

  moveTo(bridge: Bridge, guid: number | undefined): void {
    this.#inEngine();
    this.#bridge = bridge;
    this.#id = guid ?? GONE;
    this.guid = guid ?? this.guid;
    if (guid === undefined) this.#listeners.clear();
    for (const listen of this.#listeners.keys()) this.#listeners.set(listen, listen());
  }

  toString(): string {
    return `${this.prefab ?? "entity"} (GUID ${this.guid})`;
  }

  #inEngine(): EngineEntity | undefined {
    this.#lastSeen = this.#bridge.host.engine.entities.get(this.#id) ?? this.#lastSeen;
    return this.#lastSeen;
  }

  #call(method: string, ...args: Value[]): void {
    this.#bridge.ask("call_entity", this.#id, method, ...args.map((value) => this.#bridge.toLua(value)));
  }
}
