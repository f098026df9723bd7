import type { Marker, Scene } from "../protocol.ts";

const LONGEST_GLIDE_MS = 250;
/** Anything that goes further between two updates has jumped. */
const LONGEST_STEP = 6;

/** Moves markers smoothly from where they were last drawn to where the latest scene has them. */
export class Glide {
  private scene: Scene | undefined;
  private starts = new Map<number, Marker>();
  private drawn: readonly Marker[] = [];
  private began = 0;
  private duration = 1;
  settled = true;

  markersAt(now: number, scene: Scene): readonly Marker[] {
    if (scene !== this.scene) {
      this.scene = scene;
      this.starts = new Map(this.drawn.map((marker) => [marker.guid, marker]));
      this.duration = Math.min(LONGEST_GLIDE_MS, Math.max(1, now - this.began));
      this.began = now;
    }
    const left = 1 - Math.min(1, (now - this.began) / this.duration);
    this.settled = left === 0;
    this.drawn = this.settled ? scene.markers : scene.markers.map((marker) => this.between(marker, left));
    return this.drawn;
  }

  private between(end: Marker, left: number): Marker {
    const start = this.starts.get(end.guid) ?? end;
    const [dx, dz] = [start.x - end.x, start.z - end.z];
    if ((dx === 0 && dz === 0) || Math.hypot(dx, dz) > LONGEST_STEP) return end;
    return { ...end, x: end.x + dx * left, z: end.z + dz * left };
  }
}
