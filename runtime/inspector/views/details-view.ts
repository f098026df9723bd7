import { tagNames } from "../../engine/tags.ts";
import { formatLocation } from "../../errors/report.ts";
import { toText } from "../../vm/bytes.ts";
import type { LuaData } from "../../vm/vm.ts";
import type { WorldHost } from "../../world.ts";
import type { Details, TreeNode } from "../protocol.ts";

interface ProbedNode extends Omit<TreeNode, "location" | "children"> {
  readonly source: string;
  readonly line: number;
  readonly children: readonly ProbedNode[];
}

type Probed = Pick<Details, "name" | "state" | "stateTags" | "components" | "events"> & { readonly tree?: ProbedNode };

/** `tick` is the session's count, which outlasts the engine's. */
export function detailsView(world: WorldHost, guid: number, tick: number): Details | undefined {
  const { engine } = world;
  const entity = engine.entities.get(guid);
  const probed = asText(world.askHost("inspector/probe", "details", guid)) as unknown as Probed | undefined;
  if (entity === undefined || probed === undefined) return undefined;
  return {
    ...probed,
    guid,
    prefab: toText(entity.prefab ?? ""),
    x: entity.x,
    z: entity.z,
    asleep: !entity.awake,
    tags: tagNames(engine, entity).map(toText),
    tree: probed.tree && located(world, probed.tree),
    events: probed.events.map((event) => ({ ...event, tick: event.tick + tick - engine.tick })),
  };
}

function located(world: WorldHost, { source, line, children, ...node }: ProbedNode): TreeNode {
  const path = source.replace(/^[@=]/, "");
  const found = world.files.locate(path);
  return {
    ...node,
    location: line > 0 ? formatLocation(found?.mod === undefined ? { file: path, line } : { ...found, line }) : "",
    children: children.map((child) => located(world, child)),
  };
}

function asText(data: LuaData): LuaData {
  if (typeof data !== "object") return typeof data === "string" ? toText(data) : data;
  if (Array.isArray(data)) return data.map(asText);
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, asText(value)]));
}
