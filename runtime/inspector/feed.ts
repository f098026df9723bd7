import type { ServerResponse } from "node:http";
import type { Session } from "../dev/session.ts";
import { ScriptError } from "../errors/script-error.ts";
import { toText } from "../vm/bytes.ts";
import type { Bytes } from "../vm/vm.ts";
import type { Log } from "./log.ts";
import type { Scene, Status, Update } from "./protocol.ts";
import { detailsView } from "./views/details-view.ts";
import { mapView } from "./views/map-view.ts";
import { sceneView } from "./views/scene-view.ts";

/** The page moves things smoothly between updates. */
const SHORTEST_GAP_MS = 50;
/** The world gets this many times as long as the inspector takes. */
const WORLD_SHARE = 4;

/** What one page has been told. */
interface Reader {
  readonly stream: ServerResponse;
  lastLine: number;
  tiles?: Buffer;
  world?: unknown;
}

/** Sends updates to the open pages. With none open, it costs nothing. */
export class Feed {
  private readonly readers = new Set<Reader>();
  private timer: NodeJS.Timeout | undefined;
  private notBefore = 0;

  constructor(
    private readonly session: Session,
    private readonly log: Log,
    private readonly status: () => Status,
  ) {}

  subscribe(stream: ServerResponse): void {
    const reader = { stream, lastLine: 0 };
    this.readers.add(reader);
    stream.on("close", () => this.readers.delete(reader));
    this.refresh();
  }

  /** Something has changed. */
  refresh(): void {
    if (this.readers.size > 0)
      this.timer ??= setTimeout(() => this.send(), Math.max(0, this.notBefore - performance.now()));
  }

  close(): void {
    clearTimeout(this.timer);
    this.readers.clear();
  }

  private send(): void {
    this.timer = undefined;
    const began = performance.now();
    const status = this.status();
    const scene = status.busy === undefined ? this.unlessBroken(() => this.scene()) : undefined;
    for (const reader of this.readers) {
      if (reader.stream.writableNeedDrain) reader.stream.once("drain", () => this.refresh());
      else reader.stream.write(`data: ${JSON.stringify({ status, scene, ...this.newsFor(reader) })}\n\n`);
    }
    const now = performance.now();
    this.notBefore = now + Math.max(SHORTEST_GAP_MS, (now - began) * WORLD_SHARE);
  }

  private scene(): Scene {
    const { world, selected, tick } = this.session;
    const details = selected === undefined ? undefined : this.unlessBroken(() => detailsView(world, selected, tick));
    return { ...sceneView(world), selected: details };
  }

  private newsFor(reader: Reader): Pick<Update, "log" | "map" | "prefabs"> {
    const { world } = this.session;
    const { map } = world.engine;
    const tiles = Buffer.from(map.tiles.buffer);
    const listPrefabs = (): string[] => (world.askHost("inspector/probe", "prefabs") as Bytes[]).map(toText);
    const news = {
      log: this.log.after(reader.lastLine),
      map: reader.tiles?.equals(tiles) ? undefined : mapView(map),
      prefabs: reader.world === world ? undefined : this.unlessBroken(listPrefabs),
    };
    if (news.map) reader.tiles = Buffer.from(tiles);
    reader.world = world;
    reader.lastLine = news.log.at(-1)?.id ?? reader.lastLine;
    return news;
  }

  /** A mod can leave a world unreadable. The page then keeps its last picture, and its console still works. */
  private unlessBroken<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (error instanceof ScriptError) return undefined;
      throw error;
    }
  }
}
