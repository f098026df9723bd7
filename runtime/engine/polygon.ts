export type Polygon = readonly (readonly [number, number])[];

/** By the even-odd rule. */
export function isInPolygon(polygon: Polygon, x: number, z: number): boolean {
  let inside = false;
  for (const [index, [x0, z0]] of polygon.entries()) {
    const [x1, z1] = polygon.at(index - 1) as readonly [number, number];
    if (z0 > z !== z1 > z && x < x0 + ((z - z0) * (x1 - x0)) / (z1 - z0)) inside = !inside;
  }
  return inside;
}
