import type { Marker } from "../protocol.ts";
import { camera, type Place } from "./camera.ts";
import { Glide } from "./glide.ts";
import { heard } from "./link.ts";
import { paintDarkness, paintTiles } from "./paint-ground.ts";
import { isMover, paintMarkers, pixelRadius } from "./paint-markers.ts";
import { palette } from "./theme.ts";

const GRAB_SLACK = 7;

/** Draws the world at the screen's rate, whenever anything about the picture has changed. */
export class MapCanvas {
  /** An entity being dragged is drawn under the pointer, ahead of the server's word. */
  held: (Place & { readonly guid: number }) | undefined;
  following = false;
  private readonly glide = new Glide();
  private markers: readonly Marker[] = [];
  private drawnFrom: readonly unknown[] = [];

  constructor(readonly canvas: HTMLCanvasElement) {
    requestAnimationFrame((now) => this.frame(now));
  }

  /** Creatures win over what they stand on. */
  markerAt(left: number, top: number): Marker | undefined {
    const gap = (marker: Marker): number => Math.hypot(camera.left(marker.x) - left, camera.top(marker.z) - top);
    return this.markers
      .filter((marker) => marker.kind !== "effect" && gap(marker) <= pixelRadius(marker) + GRAB_SLACK)
      .sort((a, b) => +isMover(b) - +isMover(a) || gap(a) - gap(b))[0];
  }

  private frame(now: number): void {
    requestAnimationFrame((next) => this.frame(next));
    const { canvas, held } = this;
    const { scene, map } = heard;
    [camera.width, camera.height] = [canvas.clientWidth, canvas.clientHeight];
    const colours = palette();
    const inputs = [scene, map, colours, held, this.following, devicePixelRatio, ...Object.values(camera)];
    const isStale = !this.glide.settled || inputs.some((input, index) => input !== this.drawnFrom[index]);
    if (!scene || !map || !isStale || camera.width * camera.height === 0) return;
    this.drawnFrom = inputs;

    const markers = this.glide.markersAt(now, scene);
    this.markers = held
      ? markers.map((marker) => (marker.guid === held.guid ? { ...marker, ...held } : marker))
      : markers;
    const followed = this.following && !held && this.markers.find(({ guid }) => guid === scene.selected?.guid);
    if (followed) camera.centreOn(followed);

    const pen = this.fittedPen();
    paintTiles(pen, map, colours);
    paintDarkness(pen, scene);
    paintMarkers(pen, this.markers, scene.selected?.guid, colours);
  }

  private fittedPen(): CanvasRenderingContext2D {
    const { canvas } = this;
    const [width, height] = [Math.round(camera.width * devicePixelRatio), Math.round(camera.height * devicePixelRatio)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const pen = canvas.getContext("2d", { alpha: false }) as CanvasRenderingContext2D;
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    return pen;
  }
}
