/** A* over unit squares, straightened into as few legs as it can be. */
import FlatQueue from "flatqueue";
import type { Engine } from "./engine.ts";
import type { Vector } from "./parts.ts";
import { canStandOn, isClear, isOpen, squareKey, squareOf, type Walker } from "./walkability.ts";

/** A search gives up after this many squares, so that a walled-in goal stays cheap. */
const SEARCH_BUDGET = 12_000;
/** Trades a slightly longer route, which straightening mends, for a far smaller search. */
const EAGERNESS = 1.5;
// biome-ignore format: a compass
const STEPS = [[1, 0], [-1, 0], [0, 1], [0, -1], [1, 1], [1, -1], [-1, 1], [-1, -1]] as const;

/** The corners of a route, from the start to the goal inclusive, or nothing if there is no way. */
export function findPath(engine: Engine, walker: Walker, start: Vector, goal: Vector): Vector[] | undefined {
  if (isClear(engine, walker, start.x, start.z, goal.x, goal.z)) return [start, goal];
  if (!canStandOn(engine, walker, Math.floor(goal.x), Math.floor(goal.z))) return undefined;
  const squares = search(engine, walker, start, goal);
  return squares && straighten(engine, walker, [start, ...squares, goal]);
}

/** The centres of the squares between the start's and the goal's. */
function search(engine: Engine, walker: Walker, start: Vector, goal: Vector): Vector[] | undefined {
  const startKey = squareKey(Math.floor(start.x), Math.floor(start.z));
  const goalKey = squareKey(Math.floor(goal.x), Math.floor(goal.z));
  const costs = new Map([[startKey, 0]]);
  const cameFrom = new Map<number, number>();
  const visited = new Set<number>();
  const frontier = new FlatQueue<number>();

  for (let key: number | undefined = startKey; key !== undefined; key = frontier.pop()) {
    if (key === goalKey) return retrace(cameFrom, goalKey, startKey);
    if (visited.has(key)) continue;
    if (visited.add(key).size > SEARCH_BUDGET) break;
    const { column, row } = squareOf(key);
    for (const [across, down] of STEPS) {
      const next = squareKey(column + across, row + down);
      const diagonal = across !== 0 && down !== 0;
      const cost = (costs.get(key) as number) + (diagonal ? Math.SQRT2 : 1);
      if (visited.has(next) || cost >= (costs.get(next) ?? Infinity)) continue;
      if (next !== goalKey && !isOpen(engine, walker, column + across, row + down)) continue;
      if (diagonal && !(isOpen(engine, walker, column + across, row) && isOpen(engine, walker, column, row + down))) {
        continue;
      }
      costs.set(next, cost);
      cameFrom.set(next, key);
      frontier.push(next, cost + EAGERNESS * Math.hypot(column + across + 0.5 - goal.x, row + down + 0.5 - goal.z));
    }
  }
  return undefined;
}

function retrace(cameFrom: ReadonlyMap<number, number>, goalKey: number, startKey: number): Vector[] {
  const centres: Vector[] = [];
  for (let key = cameFrom.get(goalKey); key !== undefined && key !== startKey; key = cameFrom.get(key)) {
    const { column, row } = squareOf(key);
    centres.push({ x: column + 0.5, y: 0, z: row + 0.5 });
  }
  return centres.reverse();
}

function straighten(engine: Engine, walker: Walker, points: readonly Vector[]): Vector[] {
  let corner = points[0] as Vector;
  const corners = [corner];
  for (const [index, point] of points.entries()) {
    if (index < 2 || isClear(engine, walker, corner.x, corner.z, point.x, point.z)) continue;
    corner = points[index - 1] as Vector;
    corners.push(corner);
  }
  return [...corners, points.at(-1) as Vector];
}
