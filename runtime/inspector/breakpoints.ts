import { isDeepStrictEqual } from "node:util";
import type { Session } from "../dev/session.ts";
import { toBytes, toText } from "../vm/bytes.ts";
import type { Breakpoint } from "./protocol.ts";

/** Notices when a chosen node starts or a chosen event fires. */
export class Breakpoints {
  list: readonly Breakpoint[] = [];
  private active = new Set<Breakpoint>();

  constructor(private readonly session: Session) {}

  toggle(breakpoint: Breakpoint): void {
    const others = this.list.filter((each) => !isDeepStrictEqual(each, breakpoint));
    this.arm(others.length < this.list.length ? others : [...others, breakpoint]);
  }

  /** Follows entities into a world that has replaced theirs. */
  carryOver(successorOf: (guid: number) => number | undefined, list = this.list): void {
    this.arm(
      list.flatMap((breakpoint) => {
        const guid = successorOf(breakpoint.guid);
        return guid === undefined ? [] : [{ ...breakpoint, guid }];
      }),
    );
  }

  /** Says what was hit since the last call, if anything. */
  poll(): string | undefined {
    if (this.list.length === 0) return undefined;
    const before = this.active;
    this.active = this.activeNodes();
    const started = [...this.active].find((breakpoint) => !before.has(breakpoint));
    const fired = this.session.world.askHost("inspector/watch", "take_hit") as Omit<Breakpoint, "on"> | undefined;
    if (started) return `${this.subject(started.guid)} started ${started.name.replace(/^ > /, "") || "its tree"}`;
    return fired && `${this.subject(fired.guid)} got the event ${toText(fired.name)}`;
  }

  private arm(list: readonly Breakpoint[]): void {
    if (list.length === 0 && this.list.length === 0) return;
    this.list = list;
    this.active = this.activeNodes();
    const events = list.filter(({ on }) => on === "event").map(({ guid, name }) => ({ guid, name: toBytes(name) }));
    this.session.world.askHost("inspector/watch", "break_on", events);
  }

  private activeNodes(): Set<Breakpoint> {
    const { world } = this.session;
    const isActive = ({ on, guid, name }: Breakpoint): boolean =>
      on === "node" && world.askHost("inspector/tree", "is_active", guid, toBytes(name)) === true;
    return new Set(this.list.filter(isActive));
  }

  private subject(guid: number): string {
    return `${toText(this.session.world.engine.entities.get(guid)?.prefab ?? "entity")} #${guid}`;
  }
}
