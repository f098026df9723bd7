/** Tiles, and the darkness over them. */
import type { MapView, Scene } from "../protocol.ts";
import { camera } from "./camera.ts";
import type { Palette } from "./theme.ts";

const SMALLEST_GRID_CELL = 20;
/** Night stops short of black, so that the map can still be read. */
const DEEPEST_SHADE = 0.72;
/** Light has no sharp edges, so its layer can be this many times coarser than the screen. */
const SHADE_COARSENESS = 4;

let tiles: { map: MapView; colours: Palette; image: OffscreenCanvas } | undefined;
const shade = new OffscreenCanvas(1, 1);

export function paintTiles(pen: CanvasRenderingContext2D, map: MapView, colours: Palette): void {
  if (tiles?.map !== map || tiles.colours !== colours) tiles = { map, colours, image: tileImage(map, colours) };
  const cell = map.tileSize * camera.scale;
  const left = camera.left((-map.width / 2 - 0.5) * map.tileSize);
  const top = camera.top((-map.height / 2 - 0.5) * map.tileSize);
  pen.fillStyle = colours.void;
  pen.fillRect(0, 0, camera.width, camera.height);
  pen.imageSmoothingEnabled = false;
  pen.drawImage(tiles.image, left, top, map.width * cell, map.height * cell);
  if (cell < SMALLEST_GRID_CELL) return;

  pen.fillStyle = colours.grid;
  for (let x = left % cell; x < camera.width; x += cell) pen.fillRect(Math.round(x), 0, 1, camera.height);
  for (let y = top % cell; y < camera.height; y += cell) pen.fillRect(0, Math.round(y), camera.width, 1);
}

export function paintDarkness(pen: CanvasRenderingContext2D, { daylight, lamps }: Scene): void {
  // A day's light is a little short of white.
  const depth = DEEPEST_SHADE * Math.max(0, 1 - daylight / 0.85);
  if (depth === 0) return;
  shade.width = Math.ceil(camera.width / SHADE_COARSENESS);
  shade.height = Math.ceil(camera.height / SHADE_COARSENESS);
  const layer = shade.getContext("2d") as OffscreenCanvasRenderingContext2D;
  layer.scale(shade.width / camera.width, shade.height / camera.height);
  layer.fillStyle = `rgb(8 12 38 / ${depth})`;
  layer.fillRect(0, 0, camera.width, camera.height);
  layer.globalCompositeOperation = "destination-out";
  for (const lamp of lamps) {
    const [x, y, radius] = [camera.left(lamp.x), camera.top(lamp.z), lamp.reach * camera.scale];
    if (!(radius > 0 && camera.sees(lamp, radius))) continue;
    const glow = layer.createRadialGradient(x, y, radius * 0.4, x, y, radius);
    glow.addColorStop(0, "black");
    glow.addColorStop(1, "transparent");
    layer.fillStyle = glow;
    layer.fillRect(x - radius, y - radius, radius * 2, radius * 2);
  }
  pen.imageSmoothingEnabled = true;
  pen.drawImage(shade, 0, 0, camera.width, camera.height);
}

/** A pixel to a tile. */
function tileImage({ width, height, runs }: MapView, colours: Palette): OffscreenCanvas {
  const image = new OffscreenCanvas(Math.max(1, width), Math.max(1, height));
  const pen = image.getContext("2d") as OffscreenCanvasRenderingContext2D;
  let start = 0;
  for (const [terrain, count] of runs) {
    pen.fillStyle = colours[terrain];
    for (const end = start + count; start < end; ) {
      const length = Math.min(end - start, width - (start % width));
      pen.fillRect(start % width, Math.floor(start / width), length, 1);
      start += length;
    }
  }
  return image;
}
