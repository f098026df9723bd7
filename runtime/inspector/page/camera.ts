export interface Place {
  readonly x: number;
  readonly z: number;
}

const SCALES = { least: 0.75, first: 18, most: 90 };

/** Which part of the world is in view. x runs to the right and z downwards. */
export class Camera {
  x = 0;
  z = 0;
  /** Pixels to a unit. */
  scale = SCALES.first;
  width = 0;
  height = 0;

  left(x: number): number {
    return (x - this.x) * this.scale + this.width / 2;
  }

  top(z: number): number {
    return (z - this.z) * this.scale + this.height / 2;
  }

  placeAt(left: number, top: number): Place {
    return { x: this.x + (left - this.width / 2) / this.scale, z: this.z + (top - this.height / 2) / this.scale };
  }

  sees({ x, z }: Place, margin: number): boolean {
    const reach = (size: number): number => (size / 2 + margin) / this.scale;
    return Math.abs(x - this.x) < reach(this.width) && Math.abs(z - this.z) < reach(this.height);
  }

  centreOn({ x, z }: Place): void {
    [this.x, this.z] = [x, z];
  }

  pan(right: number, down: number): void {
    this.centreOn({ x: this.x + right / this.scale, z: this.z + down / this.scale });
  }

  /** The place under the pixel stays there. */
  zoom(factor: number, left = this.width / 2, top = this.height / 2): void {
    const anchor = this.placeAt(left, top);
    this.scale = Math.min(SCALES.most, Math.max(SCALES.least, this.scale * factor));
    this.pan(this.left(anchor.x) - left, this.top(anchor.z) - top);
  }
}

export const camera = new Camera();

/** Short enough to read in a saved spec. */
export function tidy({ x, z }: Place): Place {
  return { x: Math.round(x * 10) / 10, z: Math.round(z * 10) / 10 };
}
