/** What path finding knows of the ground: a grid of unit squares, each open or closed to a given walker. */
import type { Engine } from "./engine.ts";
import { kindAt, TileKind } from "./map.ts";

export interface Walker {
  readonly overLand: boolean;
  readonly overOcean: boolean;
  readonly throughWalls: boolean;
}

const HALF_SPAN = 2 ** 14;

export function squareKey(column: number, row: number): number {
  return ((column + HALF_SPAN) << 15) | (row + HALF_SPAN);
}

export function squareOf(key: number): { column: number; row: number } {
  return { column: (key >> 15) - HALF_SPAN, row: (key & (2 ** 15 - 1)) - HALF_SPAN };
}

export function changeWalls(engine: Engine, x: number, z: number, change: 1 | -1): void {
  const key = squareKey(Math.floor(x), Math.floor(z));
  const count = (engine.walls.get(key) ?? 0) + change;
  if (count > 0) engine.walls.set(key, count);
  else engine.walls.delete(key);
}

export function hasWall(engine: Engine, column: number, row: number): boolean {
  return engine.walls.size > 0 && engine.walls.has(squareKey(column, row));
}

export function canStandOn(engine: Engine, walker: Walker, column: number, row: number): boolean {
  const kind = kindAt(engine.map, column + 0.5, row + 0.5);
  return kind === TileKind.Land ? walker.overLand : kind === TileKind.Ocean && walker.overOcean;
}

export function isOpen(engine: Engine, walker: Walker, column: number, row: number): boolean {
  return canStandOn(engine, walker, column, row) && (walker.throughWalls || !hasWall(engine, column, row));
}

/** Whether every square on a straight line is open. The first never blocks, and nor does a wall on the last. */
export function isClear(engine: Engine, walker: Walker, x0: number, z0: number, x1: number, z1: number): boolean {
  let column = Math.floor(x0);
  let row = Math.floor(z0);
  const lastColumn = Math.floor(x1);
  const lastRow = Math.floor(z1);
  if (!canStandOn(engine, walker, lastColumn, lastRow)) return false;

  // How far along the line, from 0 to 1, it next crosses into another column and another row.
  const perColumn = 1 / Math.abs(x1 - x0);
  const perRow = 1 / Math.abs(z1 - z0);
  let nextColumn = (x1 > x0 ? column + 1 - x0 : x0 - column) * perColumn;
  let nextRow = (z1 > z0 ? row + 1 - z0 : z0 - row) * perRow;
  for (let left = Math.abs(lastColumn - column) + Math.abs(lastRow - row); left > 1; left--) {
    if (row === lastRow || (column !== lastColumn && nextColumn < nextRow)) {
      column += Math.sign(lastColumn - column);
      nextColumn += perColumn;
    } else {
      row += Math.sign(lastRow - row);
      nextRow += perRow;
    }
    if (!isOpen(engine, walker, column, row)) return false;
  }
  return true;
}
