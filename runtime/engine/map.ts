export const TILE_SIZE = 4;

/** The game's ids for the tiles that the engine lays itself. */
export const Tile = {
  Impassable: 1,
  Rocky: 3,
  Dirt: 4,
  Savanna: 5,
  Grass: 6,
  Forest: 7,
  Marsh: 8,
  Mud: 17,
  OceanCoastal: 201,
  Invalid: 65535,
} as const;

export const TileKind = { Void: 0, Land: 1, Ocean: 2 } as const;
export type TileKind = (typeof TileKind)[keyof typeof TileKind];

/** Tile (width / 2, height / 2) is centred on the origin. */
export interface TileMap {
  readonly width: number;
  readonly height: number;
  readonly tiles: Uint16Array;
  /** A `TileKind` for each tile id. Scripts that define tiles fill in their own. */
  readonly kinds: Uint8Array;
}

/** A set of tiles: those of its parent, plus a range and single tiles, less the excluded ones. */
export interface TileGroup {
  readonly parent: number | undefined;
  range: readonly [first: number, last: number] | undefined;
  readonly included: number[];
  readonly excluded: number[];
}

/** How far land is drawn, and counts as ground, beyond the edge of its tile. */
const OVERHANG = 1;

export function createMap(width: number, height: number, fill: number): TileMap {
  const kinds = new Uint8Array(Tile.Invalid + 1).fill(TileKind.Land, 2, 128).fill(TileKind.Ocean, 201, 248);
  return { width, height, tiles: new Uint16Array(width * height).fill(fill), kinds };
}

export function tileColumn(map: TileMap, x: number): number {
  return Math.floor(x / TILE_SIZE + map.width / 2 + 0.5);
}

export function tileRow(map: TileMap, z: number): number {
  return Math.floor(z / TILE_SIZE + map.height / 2 + 0.5);
}

export function tileCentre(map: TileMap, column: number, row: number): { x: number; z: number } {
  return { x: (column - map.width / 2) * TILE_SIZE, z: (row - map.height / 2) * TILE_SIZE };
}

export function isOnMap(map: TileMap, column: number, row: number): boolean {
  return column >= 0 && column < map.width && row >= 0 && row < map.height;
}

export function getTile(map: TileMap, column: number, row: number): number {
  return isOnMap(map, column, row) ? (map.tiles[row * map.width + column] as number) : Tile.Invalid;
}

export function setTile(map: TileMap, column: number, row: number, tile: number): void {
  if (isOnMap(map, column, row)) map.tiles[row * map.width + column] = tile;
}

export function tileAt(map: TileMap, x: number, z: number): number {
  return getTile(map, tileColumn(map, x), tileRow(map, z));
}

export function kindAt(map: TileMap, x: number, z: number): TileKind {
  return map.kinds[tileAt(map, x, z)] as TileKind;
}

export function isVisualGround(map: TileMap, x: number, z: number): boolean {
  return (
    kindAt(map, x - OVERHANG, z - OVERHANG) === TileKind.Land ||
    kindAt(map, x + OVERHANG, z - OVERHANG) === TileKind.Land ||
    kindAt(map, x - OVERHANG, z + OVERHANG) === TileKind.Land ||
    kindAt(map, x + OVERHANG, z + OVERHANG) === TileKind.Land
  );
}
