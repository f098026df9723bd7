/** Which of the topology's rooms each tile belongs to. A room is known by its index, and 0 is none. */
import type { Engine } from "../runtime/engine/engine.ts";
import { isOnMap, kindAt, TileKind, tileCentre, tileColumn, tileRow } from "../runtime/engine/map.ts";
import { isInPolygon, type Polygon } from "../runtime/engine/polygon.ts";
import { simulated } from "./declaration/methods.ts";
import { number, POINT, polygon, string, TILE } from "./declaration/parameters.ts";
import type { Methods } from "./declaration/types.ts";

function nodeAt({ map, tileNodes }: Engine, column: number, row: number): number {
  return isOnMap(map, column, row) ? (tileNodes[row * map.width + column] as number) : 0;
}

function claimLand({ map, tileNodes }: Engine, node: number, outline: Polygon): number {
  let claimed = 0;
  for (const [index, owner] of tileNodes.entries()) {
    const { x, z } = tileCentre(map, index % map.width, Math.floor(index / map.width));
    if (owner !== 0 || kindAt(map, x, z) !== TileKind.Land || !isInPolygon(outline, x, z)) continue;
    tileNodes[index] = node;
    claimed++;
  }
  return claimed;
}

/** Runs of equal ids, as `id*count`. */
function encode(nodes: Uint16Array): string {
  const runs: string[] = [];
  for (let start = 0, end = 1; end <= nodes.length; end++) {
    if (nodes[end] === nodes[start]) continue;
    runs.push(`${nodes[start]}*${end - start}`);
    start = end;
  }
  return runs.join(" ");
}

function decode(text: string, nodes: Uint16Array): void {
  let start = 0;
  for (const [, node, count] of text.matchAll(/(\d+)\*(\d+)/g)) {
    nodes.fill(Number(node), start, start + Number(count));
    start += Number(count);
  }
}

export const mapNodes: Methods<Engine> = {
  GetTileNodeId: simulated("The room of a tile.", { takes: TILE, returns: "integer" }, (_, engine, column, row) =>
    nodeAt(engine, Math.trunc(column), Math.trunc(row)),
  ),
  GetNodeIdAtPoint: simulated("The room at a point.", { takes: POINT, returns: "integer" }, (_, engine, x, _y, z) =>
    nodeAt(engine, tileColumn(engine.map, x), tileRow(engine.map, z)),
  ),
  SetTileNodeId: simulated(
    "Puts a tile in a room.",
    { takes: [...TILE, number("node")] },
    (_, { map, tileNodes }, column, row, node) => {
      if (isOnMap(map, column, row)) tileNodes[Math.trunc(row) * map.width + Math.trunc(column)] = node;
    },
  ),
  RepopulateNodeIdTileMap: simulated(
    "Gives a room the land inside its outline that is in no room yet.",
    { takes: [number("node"), number("x"), number("z"), polygon], returns: "integer tiles" },
    (_, engine, node, _x, _z, outline) => claimLand(engine, node, outline),
  ),
  GetNodeIdTileMapStringEncode: simulated("Every tile's room, for a save.", { returns: "string" }, (_, engine) =>
    encode(engine.tileNodes),
  ),
  SetNodeIdTileMapFromString: simulated(
    "Reads every tile's room from a save.",
    { takes: [string("encoded")] },
    (_, engine, encoded) => decode(encoded, engine.tileNodes),
  ),
};
