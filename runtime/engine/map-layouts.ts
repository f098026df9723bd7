import { InputError } from "../input-error.ts";
import { createMap, setTile, Tile, type TileMap } from "./map.ts";

const LEGEND = new Map<string, number>([
  [".", Tile.Grass],
  ["f", Tile.Forest],
  ["s", Tile.Savanna],
  ["r", Tile.Rocky],
  ["m", Tile.Marsh],
  ["d", Tile.Dirt],
  ["~", Tile.OceanCoastal],
  ["#", Tile.Impassable],
]);

const DEFAULT_SIZE = 160;
const DEFAULT_LAND_RADIUS = 64;

/** Flat land to ±256 units: grass with ocean beyond, or in a cave mud with nothing beyond. */
export function defaultMap(cave: boolean): TileMap {
  const map = createMap(DEFAULT_SIZE, DEFAULT_SIZE, cave ? Tile.Impassable : Tile.OceanCoastal);
  const first = DEFAULT_SIZE / 2 - DEFAULT_LAND_RADIUS;
  const last = DEFAULT_SIZE / 2 + DEFAULT_LAND_RADIUS;
  for (let row = first; row <= last; row++) {
    map.tiles.fill(cave ? Tile.Mud : Tile.Grass, row * DEFAULT_SIZE + first, row * DEFAULT_SIZE + last + 1);
  }
  return map;
}

/** One character a tile, with x along a row and z down the rows. The middle character is centred on the origin. */
export function mapFromRows(rows: readonly string[]): TileMap {
  const columns = rows[0]?.length ?? 0;
  if (columns === 0) throw new InputError("the map is empty: give at least one row of tiles");
  // The game's maps have even sides, which puts the centres of tiles on multiples of the tile size.
  const left = columns % 2;
  const top = rows.length % 2;
  const map = createMap(columns + left, rows.length + top, Tile.Impassable);
  for (const [row, characters] of rows.entries()) {
    if (characters.length !== columns) {
      throw new InputError(`row ${row + 1} of the map has ${characters.length} tiles, but row 1 has ${columns}`);
    }
    for (const [column, character] of [...characters].entries()) {
      const tile = LEGEND.get(character);
      if (tile === undefined) {
        const known = [...LEGEND.keys()].join(" ");
        throw new InputError(`row ${row + 1} of the map has the unknown tile "${character}"; use one of ${known}`);
      }
      setTile(map, column + left, row + top, tile);
    }
  }
  return map;
}
