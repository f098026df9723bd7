/** Smooth gradient noise from 0 to 1, the same in every world, as the game's weather and temperature expect. */
export function noise(x: number, y: number, z: number): number {
  const [cellX, cellY, cellZ] = [Math.floor(x), Math.floor(y), Math.floor(z)];
  let total = 0;
  for (let corner = 0; corner < 8; corner++) {
    const [cornerX, cornerY, cornerZ] = [cellX + (corner & 1), cellY + ((corner >> 1) & 1), cellZ + (corner >> 2)];
    const [dx, dy, dz] = [x - cornerX, y - cornerY, z - cornerZ];
    const bits = scramble(cornerX, cornerY, cornerZ);
    const slope = gradient(bits) * dx + gradient(bits >> 8) * dy + gradient(bits >> 16) * dz;
    total += slope * weight(dx) * weight(dy) * weight(dz);
  }
  return Math.min(1, Math.max(0, 0.5 + total / 2));
}

function scramble(x: number, y: number, z: number): number {
  const mixed = Math.imul(x, 0x9e3779b1) ^ Math.imul(y + 1, 0x85ebca77) ^ Math.imul(z + 2, 0xc2b2ae3d);
  const spread = Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d);
  return spread ^ (spread >>> 13);
}

function gradient(bits: number): number {
  return (bits & 0xff) / 127.5 - 1;
}

function weight(offset: number): number {
  const t = 1 - Math.abs(offset);
  return t * t * t * (t * (t * 6 - 15) + 10);
}
