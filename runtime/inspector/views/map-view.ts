import { TILE_SIZE, Tile, TileKind, type TileMap } from "../../engine/map.ts";
import type { MapView, Terrain } from "../protocol.ts";

const LAND: Readonly<Record<number, Terrain>> = {
  [Tile.Grass]: "grass",
  [Tile.Forest]: "forest",
  [Tile.Savanna]: "savanna",
  [Tile.Rocky]: "rock",
  [Tile.Marsh]: "marsh",
};

export function mapView({ width, height, tiles, kinds }: TileMap): MapView {
  const runs: [Terrain, number][] = [];
  for (const tile of tiles) {
    const terrain =
      kinds[tile] === TileKind.Land ? (LAND[tile] ?? "dirt") : kinds[tile] === TileKind.Ocean ? "ocean" : "void";
    const last = runs.at(-1);
    if (last?.[0] === terrain) last[1]++;
    else runs.push([terrain, 1]);
  }
  return { width, height, tileSize: TILE_SIZE, runs };
}
